format: 1
serial: {port: auto, baud: 115200}
sensors:
  drive: {pin: D9}
  engine_speed: {pin: D2, pulses_per_rev: 1}
  input_speed: {pin: D8, pulses_per_rev: 4}
  vehicle_speed: {pin: D3, pulses_per_rev: 8, tyre_diameter: 600 mm}
  gear: {switches: {1: D5, 2: D6, R: D7}, otherwise: N, active: low}
  throttle: {pin: A0, reads: [0.5, 4.5]}
  input_torque: {pin: A1, reads: [2.5, 4.5], means: [0 N.m, 200 N.m]}
  brake: {pin: GPIO13}
lamp: {pin: GPIO26}
