# yaml-language-server: $schema=../wiring.schema.json
# Pulses and voltages on the Arduino, switches and the lamp on the Pi. Fits the three-speed car.
format: 1

serial:
  port: auto

sensors:
  engine_speed: {pin: D2, pulses_per_rev: 1}
  input_speed: {pin: D8, pulses_per_rev: 8}
  vehicle_speed: {pin: D3, pulses_per_rev: 6, tyre_diameter: 23 in}    # on a front wheel
  throttle: {pin: A0, reads: [0.6, 4.2]}
  input_torque: {pin: A1, reads: [2.5, 4.5], means: [0 N.m, 200 N.m]}  # a strain gauge
  gear:
    bits: [GPIO5, GPIO6]                                               # worth 1 and 2
    codes: {0: N, 1: 1, 2: 2, 3: 3}
  brake: {pin: GPIO13}

lamp: {pin: GPIO26}
