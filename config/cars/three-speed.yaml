# yaml-language-server: $schema=../car.schema.json
# A CVT, three constant-mesh gears and a chain reverse, from a published student design study.
# The study sized it at the CVT's high ratio, a seventh of the true load, so it does wear out.
# "(assumed)" marks what the study does not give. docs/car-file.md explains every key.
format: 1
name: three-speed

engine: {like: briggs-stratton, peak_torque: 18.6 N.m}

cvt:
  low_ratio: 3.0
  high_ratio: 0.43
  efficiency: 0.9603 # 0.97, and 0.99 for the input shaft's bearings
  engagement_speed: 2100 rpm (assumed)
  shift_speed: 3400 rpm (assumed)
  slip_torque: 40 N.m (assumed)
  secondary: {assumed: true, at: -45 mm, pitch_diameter: 230 mm, direction: 180 deg, pull: 1.5}

vehicle:
  mass: 320 kg
  driven_axle_share: 56 %
  tyre_radius: 0.2667 m
  grip: 0.65
  drag: 0.796 N/(m/s)2 # half of 1.225 kg/m3 x Cx 1.3 x 1 m2

design:
  ko: 1.0
  design_life: 1e6 (assumed)

# Each efficiency is 0.98 for the mesh and 0.99 for the next shaft's bearings.
# The study rates teeth by a form factor q, read here between its table's rows; J is 1/q.
stages:
  first:
    kind: mesh
    from: input
    to: intermediate
    gears: [1]
    efficiency: 0.9702
    module: 2.5 mm
    face_width: 15 mm
    material: carburised-grade-2 (assumed)
    kv: 1
    km: 1
    driver: {name: z1, teeth: 20, j: 0.2970, at: 20 mm (assumed)}
    driven: {name: z2, teeth: 63, j: 0.3686, at: 20 mm (assumed)}
  second:
    kind: mesh
    from: input
    to: intermediate
    gears: [2]
    efficiency: 0.9702
    module: 2.5 mm
    face_width: 15 mm
    material: carburised-grade-2 (assumed)
    kv: 1
    km: 1
    driver: {name: z3, teeth: 25, j: 0.3150, at: 55 mm (assumed)}
    driven: {name: z4, teeth: 58, j: 0.3641, at: 55 mm (assumed)}
  third:
    kind: mesh
    from: input
    to: intermediate
    gears: [3]
    efficiency: 0.9702
    module: 2.5 mm
    face_width: 15 mm
    material: carburised-grade-2 (assumed)
    kv: 1
    km: 1
    driver: {name: z5, teeth: 30, j: 0.3261, at: 80 mm (assumed)}
    driven: {name: z6, teeth: 53, j: 0.3597, at: 80 mm (assumed)}
  reverse:
    kind: chain
    from: input
    to: intermediate
    gears: [R]
    efficiency: 0.9702
    pitch: 12.7 mm
    centres: 103.75 mm
    driver: {teeth: 14, at: 115 mm (assumed)}
    driven: {teeth: 28, at: 115 mm (assumed)}
    chain:
      assumed: true
      name: chain
      breaking_load: 18 kN
      fatigue_strength: 3.6 kN
      fatigue_cycles: 3e6
      slope: 6
      max_speed: 30 m/s
  final:
    kind: mesh
    from: intermediate
    to: output
    efficiency: 0.9702
    module: 2 mm
    face_width: 15 mm
    material: carburised-grade-2 (assumed)
    kv: 1
    km: 1
    driver: {name: z7, teeth: 18, j: 0.2857, at: 140 mm (assumed)}
    driven: {name: z8, teeth: 100, j: 0.3846, at: 140 mm (assumed)}

# The study gives no shafts, bearings or keys: these are of a size that would fit.
parts:
  input-shaft:
    kind: shaft
    shaft: input
    at: 55 mm
    diameter: 22 mm
    material: steel-4340
    notch: round-shoulder
    assumed: true
  intermediate-shaft:
    kind: shaft
    shaft: intermediate
    at: 140 mm
    diameter: 25 mm
    material: steel-4340
    notch: round-shoulder
    assumed: true
  output-shaft:
    kind: shaft
    shaft: output
    at: 140 mm
    diameter: 40 mm
    material: steel-4340
    notch: round-shoulder
    assumed: true

  input-bearing-a:
    {kind: bearing, shaft: input, type: ball, at: 0 mm, c: 14.0 kN, c0: 7.65 kN, assumed: true}
  input-bearing-b:
    {kind: bearing, shaft: input, type: ball, at: 165 mm, c: 14.0 kN, c0: 7.65 kN, assumed: true}
  intermediate-bearing-a:
    {kind: bearing, shaft: intermediate, type: roller, at: 0 mm, c: 28.5 kN, c0: 27.0 kN, assumed: true}
  intermediate-bearing-b:
    {kind: bearing, shaft: intermediate, type: roller, at: 165 mm, c: 28.5 kN, c0: 27.0 kN, assumed: true}
  output-bearing-a:
    {kind: bearing, shaft: output, type: ball, at: 0 mm, c: 30.7 kN, c0: 19.0 kN, assumed: true}
  output-bearing-b:
    {kind: bearing, shaft: output, type: ball, at: 165 mm, c: 30.7 kN, c0: 19.0 kN, assumed: true}

  z8-spline:
    kind: spline
    carries: z8
    pitch_diameter: 42 mm
    root_diameter: 39.6 mm
    length: 30 mm
    material: steel-4340
    assumed: true
