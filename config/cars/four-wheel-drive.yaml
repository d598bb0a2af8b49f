# yaml-language-server: $schema=../car.schema.json
# A CVT, a reducer and a part-time transfer case, from a published student design study.
# "(assumed)" marks what the study does not give. docs/car-file.md explains every key.
format: 1
name: four-wheel-drive

engine: {like: briggs-stratton, peak_torque: 18.9 N.m}

cvt:
  low_ratio: 3.9
  high_ratio: 0.9
  efficiency: 1 # the study counts no losses
  engagement_speed: 2100 rpm (assumed)
  shift_speed: 3400 rpm (assumed)
  slip_torque: 40 N.m (assumed)

vehicle:
  mass: 346.7 kg # a weight of 3400 N
  driven_axle_share: 60 % (assumed)
  tyre_diameter: 23 in
  grip: 0.6 # on dirt; 0.9 on asphalt

design:
  ko: 1.25
  design_life: 1e7 # cycles
  reliability: 99 %
  past_knee: agma-critical

materials:
  key-steel: {ultimate: 470 MPa (assumed), yield: 350 MPa}

stages:
  reducer: {kind: ratio, from: input, to: main, ratio: 2.913, efficiency: 1}
  rear-drive:
    kind: mesh
    from: main
    to: rear-output
    direction: 0 deg (assumed)
    efficiency: 1
    module: 2.5 mm
    face_width: 25 mm
    material: carburised-grade-3
    quality: 7
    km: 1.33
    cp: 191 sqrt(MPa)
    i: pitch-point
    second_i: pitch-point
    driver: {name: rear-driver, teeth: 30, j: 0.52, at: 30 mm (assumed)}
    idler: {name: rear-idler, teeth: 30, j: 0.52, at: 30 mm (assumed)}
    driven: {name: rear-gear, teeth: 30, j: 0.52, at: 30 mm (assumed)}
  rear-differential:
    kind: differential
    from: rear-output
    to: rear-axle
    ratio: 2.5 (assumed)
    efficiency: 1
  front-drive:
    kind: mesh
    from: main
    to: front-output
    four_wheel_drive_only: yes
    share: 50 % (assumed)
    direction: 180 deg (assumed)
    efficiency: 1
    module: 2.5 mm
    face_width: 25 mm
    material: carburised-grade-3
    quality: 7
    km: 1.33
    cp: 191 sqrt(MPa)
    i: pitch-point
    second_i: pitch-point
    driver: {name: front-driver, teeth: 30, j: 0.52, at: 80 mm (assumed)}
    idler: {name: front-idler, teeth: 30, j: 0.52, at: 80 mm (assumed)}
    driven: {name: front-gear, teeth: 30, j: 0.52, at: 80 mm (assumed)}
  front-differential:
    kind: differential
    from: front-output
    to: front-axle
    ratio: 2.5 (assumed)
    efficiency: 1

parts:
  main-shaft:
    kind: shaft
    shaft: main
    at: 30 mm (assumed)
    diameter: 35 mm
    material: steel-8620
    se: 380 MPa
    kf: 2.02
    kfs: 1.54
  rear-idler-shaft:
    kind: shaft
    shaft: rear-idler
    at: 30 mm (assumed)
    diameter: 35 mm
    material: steel-8620
    se: 380 MPa
    kf: 2.02
    kfs: 1.54
  rear-output-shaft:
    kind: shaft
    shaft: rear-output
    at: 30 mm (assumed)
    diameter: 35 mm
    material: steel-8620
    se: 380 MPa
    kf: 2.02
    kfs: 1.54
  front-idler-shaft:
    kind: shaft
    shaft: front-idler
    at: 80 mm (assumed)
    diameter: 35 mm
    material: steel-8620
    se: 380 MPa
    kf: 2.02
    kfs: 1.54
  front-output-shaft:
    kind: shaft
    shaft: front-output
    at: 80 mm (assumed)
    diameter: 35 mm
    material: steel-8620
    se: 380 MPa
    kf: 2.02
    kfs: 1.54

  # The study does not say which bearing goes where. NA 4907 needles, 6012 balls, 51107 thrust.
  main-bearing-a:
    {kind: bearing, shaft: main, type: ball, at: 0 mm, c: 30.7 kN, c0: 23.2 kN}
  main-bearing-b:
    {kind: bearing, shaft: main, type: ball, at: 110 mm (assumed), c: 30.7 kN, c0: 23.2 kN}
  rear-idler-bearing-a:
    {kind: bearing, shaft: rear-idler, type: needle, at: 0 mm, c: 31.9 kN, c0: 54.0 kN}
  rear-idler-bearing-b:
    {kind: bearing, shaft: rear-idler, type: needle, at: 110 mm (assumed), c: 31.9 kN, c0: 54.0 kN}
  rear-output-bearing-a:
    {kind: bearing, shaft: rear-output, type: needle, at: 0 mm, c: 31.9 kN, c0: 54.0 kN}
  rear-output-bearing-b:
    {kind: bearing, shaft: rear-output, type: ball, at: 110 mm (assumed), c: 30.7 kN, c0: 23.2 kN}
  front-idler-bearing-a:
    {kind: bearing, shaft: front-idler, type: needle, at: 0 mm, c: 31.9 kN, c0: 54.0 kN}
  front-idler-bearing-b:
    {kind: bearing, shaft: front-idler, type: needle, at: 110 mm (assumed), c: 31.9 kN, c0: 54.0 kN}
  front-output-bearing-a:
    {kind: bearing, shaft: front-output, type: needle, at: 0 mm, c: 31.9 kN, c0: 54.0 kN}
  front-output-bearing-b:
    {kind: bearing, shaft: front-output, type: ball, at: 110 mm (assumed), c: 30.7 kN, c0: 23.2 kN}
  rear-thrust-bearing: {kind: bearing, shaft: rear-output, type: thrust, c: 19.9 kN, c0: 51.0 kN}
  front-thrust-bearing: {kind: bearing, shaft: front-output, type: thrust, c: 19.9 kN, c0: 51.0 kN}

  rear-driver-key:
    kind: key
    carries: rear-driver
    shaft_diameter: 35 mm
    width: 10 mm
    height: 8 mm
    length: 25 mm (assumed)
    material: key-steel
  rear-gear-key:
    kind: key
    carries: rear-gear
    shaft_diameter: 35 mm
    width: 10 mm
    height: 8 mm
    length: 25 mm (assumed)
    material: key-steel
  front-gear-key:
    kind: key
    carries: front-gear
    shaft_diameter: 35 mm
    width: 10 mm
    height: 8 mm
    length: 25 mm (assumed)
    material: key-steel

  # Each propeller shaft slides on its output, and that is what loads the thrust bearing.
  rear-slip-spline:
    kind: spline
    shaft: rear-output
    pitch_diameter: 32 mm
    root_diameter: 29.6 mm
    length: 40 mm
    sliding_friction: 0.08
    material: steel-8620
    assumed: true
  front-slip-spline:
    kind: spline
    shaft: front-output
    pitch_diameter: 32 mm
    root_diameter: 29.6 mm
    length: 40 mm
    sliding_friction: 0.08
    material: steel-8620
    assumed: true
