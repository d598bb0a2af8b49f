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
