# yaml-language-server: $schema=../wiring.schema.json
# No microcontroller: everything is on the Pi's own pins, by GPIO number. They take 3.3 V only.
# Each pickup may give at most 500 pulses a second. Fits the three-speed car.
format: 1

sensors:
  engine_speed: {pin: GPIO17, pulses_per_rev: 1}    # a magnet on the primary, not the spark lead
  input_speed: {pin: GPIO27, pulses_per_rev: 4}
  gear:
    switches: {1: GPIO5, 2: GPIO6, 3: GPIO13}
    otherwise: N

lamp: {pin: GPIO26}
