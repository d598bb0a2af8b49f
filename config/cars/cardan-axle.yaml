# yaml-language-server: $schema=../car.schema.json
# A CVT, a reducer, and half-shafts with Cardan joints, from a published student design study.
# "(assumed)" marks what the study does not give. docs/car-file.md explains every key.
format: 1
name: cardan-axle

engine:
  like: briggs-stratton
  torque_curve:
    - [1500 rpm, 16.5 N.m (assumed)]
    - [2200 rpm, 18.9 N.m (assumed)]
    - [2800 rpm, 19.66 N.m]
    - [3200 rpm, 19.2 N.m (assumed)]
    - [3550 rpm, 18.3 N.m (assumed)]
  governed_speed: 3600 rpm # 564 rpm at the output

cvt:
  low_ratio: 3.71
  high_ratio: 0.69
  efficiency: 1 # the study counts no losses
  engagement_speed: 2100 rpm (assumed)
  shift_speed: 3400 rpm (assumed)
  slip_torque: 40 N.m (assumed)

design:
  ko: 1.0
  design_life: 1e6 (assumed)
  reliability: 99 %
  joint_angle: 27 deg
  duty:
    - {shaft: output, torque: 675 N.m, speed: 81.6 rpm, joint_angle: 27 deg, time: 30 min}
    - {shaft: output, torque: 675 N.m, speed: 81.6 rpm, joint_angle: 14 deg, time: 30 min}
    - {shaft: output, torque: 277.5 N.m, speed: 241.7 rpm, joint_angle: 27 deg, time: 30 min}
    - {shaft: output, torque: 277.5 N.m, speed: 241.7 rpm, joint_angle: 14 deg, time: 60 min}
    - {shaft: output, torque: 277.5 N.m, speed: 241.7 rpm, joint_angle: 0 deg, time: 60 min}
    - {shaft: output, torque: 120 N.m, speed: 565 rpm, joint_angle: 0 deg, time: 60 min}

stages:
  reducer: {kind: ratio, from: input, to: output, ratio: 9.25, efficiency: 1}
  # The design puts all of the torque through one half-shaft.
  axle: {kind: half-shaft, from: output, to: half-shaft, share: 100 %, efficiency: 1}

parts:
  inner-joint:
    kind: cardan
    shaft: half-shaft
    rated_torque: 630 N.m (assumed) # the capacity of its needles
    max_torque: 1084 N.m # for a short time
    yield_torque: 2169 N.m
    max_angle: 30 deg
    angles: [[5 deg, 45 % (assumed)], [10 deg, 45 % (assumed)], [27 deg, 10 % (assumed)]]
  outer-joint:
    kind: cardan
    shaft: half-shaft
    rated_torque: 630 N.m (assumed)
    max_torque: 1084 N.m
    yield_torque: 2169 N.m
    max_angle: 30 deg
    angles: [[5 deg, 45 % (assumed)], [10 deg, 45 % (assumed)], [27 deg, 10 % (assumed)]]

  slip-shaft:
    kind: shaft
    shaft: half-shaft
    diameter: 28.715 mm
    material: steel-8630
    se: 262.3 MPa
    kf: 1.36
    kfs: 1.18
    criterion: soderberg-tresca
    behind_joint: inner-joint
  tube:
    kind: shaft
    shaft: half-shaft
    diameter: 43 mm
    bore: 35 mm
    material: steel-8630
    se: 256.6 MPa
    kf: 1.36
    kfs: 1.18
    criterion: soderberg-tresca
    behind_joint: inner-joint
  slip-spline: # 34 x 2 x 16 teeth
    kind: spline
    shaft: half-shaft
    behind_joint: inner-joint
    outer_diameter: 34 mm
    pitch_diameter: 31.68 mm
    root_diameter: 28.715 mm
    length: 90 mm
    sliding_friction: 0.08
    material: steel-8630

  # The peaks of the study's FEA at the design point.
  outer-yoke:
    {kind: hot-spot, shaft: half-shaft, stress: 318.4 MPa, at_torque: 674.7 N.m, material: steel-8630}
  inner-yoke:
    {kind: hot-spot, shaft: half-shaft, stress: 330 MPa, at_torque: 674.7 N.m, material: steel-8630}
  slip-yoke:
    {kind: hot-spot, shaft: half-shaft, stress: 479 MPa, at_torque: 674.7 N.m, material: steel-8630}
  tube-end:
    {kind: hot-spot, shaft: half-shaft, stress: 310.6 MPa, at_torque: 674.7 N.m, material: steel-8630}
