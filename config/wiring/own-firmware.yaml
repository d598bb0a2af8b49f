# yaml-language-server: $schema=../wiring.schema.json
# A sketch of your own that prints one line a reading, such as
#   51200,3400,880,512
format: 1

serial:
  port: auto
  baud: 115200        # the number in Serial.begin()

sensors:
  time: {column: 1, unit: ms}
  engine_speed: {column: 2, unit: rpm}
  input_speed: {column: 3, unit: rpm}
  throttle: {column: 4, reads: [120, 860]}    # analogRead() when closed, and when wide open
