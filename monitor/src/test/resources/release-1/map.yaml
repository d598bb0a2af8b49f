# How to read a logger's files: baja replay LOG --map-file THIS-FILE
version: 1
map:
  engine_speed: "Motor:rpm"
  input_speed: "2:rpm"
  output_speed: "none"
  gear: "Marcha"
rate: 20.0
decimal: comma
sheet: "Corrida 1"
