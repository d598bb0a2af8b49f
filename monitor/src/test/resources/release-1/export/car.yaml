format: 1
name: one-stage

engine: briggs-stratton

cvt:
  low_ratio: 3.0
  high_ratio: 0.75
  efficiency: 0.85
  engagement_speed: 2100 rpm
  shift_speed: 3400 rpm
  slip_torque: 40 N.m

vehicle:
  mass: 270 kg
  driven_axle_share: 62 %
  tyre_radius: 0.2667 m
  grip: 0.65
  rolling_resistance: 0.06
  drag: 0.8 N/(m/s)2
  wheel_inertia: 0.9 kg.m2
  input_inertia: 0.015 kg.m2

design:
  ko: 1.75
  design_life: 1.08e6
  reliability: 99 %
  bearing_reliability: 90 %

materials:
  gear-steel: {treatment: carburised, st: 379.2 MPa, sc: 1379 MPa}

stages:
  stage-1:
    kind: mesh
    from: input
    to: output
    efficiency: 0.90
    module: 2.5 mm
    face_width: 30 mm
    pressure_angle: 20 deg
    material: gear-steel
    kv: 1
    km: 1.6
    driver: {name: pinion, teeth: 19, j: 0.335}
    driven: {name: wheel, teeth: 120, j: 0.395}
