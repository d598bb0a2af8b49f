# yaml-language-server: $schema=../car.schema.json
# A CVT and a two-stage spur reducer, from a published student design study.
# "(assumed)" marks what the study does not give. docs/car-file.md explains every key.
format: 1
name: two-stage

engine: briggs-stratton

cvt:
  low_ratio: 3.0
  high_ratio: 0.75 (assumed)
  efficiency: 0.85
  engagement_speed: 2100 rpm (assumed)
  shift_speed: 3400 rpm (assumed)
  slip_torque: 40 N.m (assumed)
  secondary: {assumed: true, at: -45 mm, pitch_diameter: 230 mm, direction: 180 deg, pull: 1.5}

vehicle:
  assumed: true
  mass: 270 kg # with the driver
  driven_axle_share: 62 %
  tyre_radius: 0.2667 m
  grip: 0.65
  rolling_resistance: 0.06
  drag: 0.8 N/(m/s)2
  wheel_inertia: 0.9 kg.m2
  input_inertia: 0.015 kg.m2

design:
  ko: 1.75
  design_life: 1.08e6 # cycles
  reliability: 99 %
  bearing_reliability: 90 %

materials:
  gear-steel: {treatment: carburised, st: 379.2 MPa, sc: 1379 MPa}

stages:
  stage-1:
    kind: mesh
    from: input
    to: intermediate
    efficiency: 0.90
    module: 2.5 mm
    face_width: 30 mm
    pressure_angle: 20 deg
    material: gear-steel
    kv: 1
    km: 1.6
    driver: {name: pinion-1, teeth: 19, j: 0.335, at: 27 mm (assumed)}
    driven: {name: gear-1, teeth: 51, j: 0.395, at: 27 mm (assumed)}
  stage-2:
    kind: mesh
    from: intermediate
    to: output
    efficiency: 0.90
    module: 3 mm
    face_width: 36 mm
    pressure_angle: 20 deg
    material: gear-steel
    kv: 1
    km: 1.6
    driver: {name: pinion-2, teeth: 19, j: 0.335, at: 65 mm (assumed)}
    driven: {name: gear-2, teeth: 51, j: 0.395, at: 65 mm (assumed)}

parts:
  input-shaft:
    kind: shaft
    shaft: input
    at: 27 mm (assumed)
    diameter: 22 mm
    material: steel-4340
    notch: keyseat (assumed)
  intermediate-shaft:
    kind: shaft
    shaft: intermediate
    at: 65 mm (assumed)
    diameter: 30 mm
    material: steel-4340
    notch: keyseat (assumed)
  output-shaft:
    kind: shaft
    shaft: output
    at: 65 mm
    diameter: 35 mm
    material: steel-4340
    notch: keyseat (assumed)

  # 62/22 on the first two shafts, and 6007 on the output.
  input-bearing-a:
    {kind: bearing, shaft: input, type: ball, at: 0 mm, c: 14.0 kN, c0: 7.65 kN}
  input-bearing-b:
    {kind: bearing, shaft: input, type: ball, at: 100 mm (assumed), c: 14.0 kN, c0: 7.65 kN}
  intermediate-bearing-a:
    {kind: bearing, shaft: intermediate, type: ball, at: 0 mm, c: 14.0 kN, c0: 7.65 kN}
  intermediate-bearing-b:
    {kind: bearing, shaft: intermediate, type: ball, at: 100 mm (assumed), c: 14.0 kN, c0: 7.65 kN}
  output-bearing-a:
    {kind: bearing, shaft: output, type: ball, at: 0 mm, c: 16.8 kN, c0: 10.2 kN}
  output-bearing-b:
    {kind: bearing, shaft: output, type: ball, at: 100 mm, c: 16.8 kN, c0: 10.2 kN}

  pinion-1-key:
    kind: key
    carries: pinion-1
    shaft_diameter: 22 mm
    width: 6 mm
    height: 6 mm
    length: 15 mm
    material: steel-1020
  gear-1-key:
    kind: key
    carries: gear-1
    shaft_diameter: 30 mm
    width: 8 mm
    height: 7 mm
    length: 25 mm
    material: steel-1020
  pinion-2-key:
    kind: key
    carries: pinion-2
    shaft_diameter: 30 mm
    width: 8 mm
    height: 7 mm
    length: 20 mm
    material: steel-1020
  gear-2-key:
    kind: key
    carries: gear-2
    shaft_diameter: 35 mm
    width: 10 mm
    height: 8 mm
    length: 35 mm
    material: steel-1020

  # The peaks of the study's FEA at the design point, to which it applies no Ko.
  housing-left:
    kind: hot-spot
    shaft: output
    stress: 61.84 MPa
    at_torque: 278.3 N.m
    ko: 1
    material: aluminium-7075-t6
  housing-right:
    kind: hot-spot
    shaft: output
    stress: 54.73 MPa
    at_torque: 278.3 N.m
    ko: 1
    material: aluminium-7075-t6
