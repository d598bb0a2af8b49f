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
