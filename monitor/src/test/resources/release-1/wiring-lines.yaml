format: 1
serial: {port: auto, baud: 9600}
sensors:
  time: {column: 1, unit: ms}
  engine_speed: {column: 2}
  vehicle_speed: {column: 3, unit: km/h}
  throttle: {column: 4, reads: [100, 900]}
  drive: {column: 5, codes: {0: 2WD, 1: 4WD}}
  gear: {bits: [GPIO5, GPIO6], codes: {0: N, 1: 1, 2: 2, 3: R}}
