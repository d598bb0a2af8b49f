# yaml-language-server: $schema=../wiring.schema.json
# An Arduino Nano or Uno that runs the baja firmware, on the Pi's USB.
# Correct it to match your car, then run 'baja check'. docs/wiring.md explains every key.
format: 1

serial:
  port: auto          # or a name, such as COM3 or /dev/ttyUSB0
  baud: 115200

sensors:
  # Pulse pins are D2 (for the spark lead), D3, D4 and D8 (the most exact).
  engine_speed: {pin: D2, pulses_per_rev: 1}
  input_speed: {pin: D8, pulses_per_rev: 4}     # the shaft after the CVT, with four magnets

  # Take the # off only what is really wired: an open analog pin reads noise.
  # Switch pins are D5, D6, D7 and D9 to D12. A switch closes to ground.
  # gear:
  #   switches: {1: D5, 2: D6, 3: D7, R: D9}
  #   otherwise: N
  # drive: {pin: D10}                           # closed in 4WD
  # brake: {pin: D11}
  # throttle: {pin: A0, reads: [0.6, 4.2]}      # volts when closed, and when wide open

# The driver's warning lamp, through a transistor on one of the Pi's pins.
# lamp: {pin: GPIO26}
