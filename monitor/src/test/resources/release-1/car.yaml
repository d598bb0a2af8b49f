# Frozen. Every later version must read this file, and give it the same meaning.
format: 1
name: Release 1
engine:
  torque_curve: [[2000 rpm, 18 N.m], [2800 rpm, 20 N.m], [3600 rpm, 13 lbf.ft]]
  peak_torque: 25 N.m
  governed_speed: 3800 rpm
  idle_speed: 1700 rpm
  drag: 3 N.m
  inertia: 0.06 kg.m2
cvt:
  low_ratio: 3.2
  high_ratio: 0.8
  efficiency: 80 %
  engagement_speed: 2100 rpm
  shift_speed: 3400 rpm (assumed)
  slip_torque: 45 N.m
  secondary: {at: -40 mm, pitch_diameter: 9 in, direction: 150 deg, pull: 2}
vehicle:
  mass: 600 lb
  driven_axle_share: 0.6
  tyre_diameter: 22 in
  grip: 0.7
  rolling_resistance: 0.05
  drag: 0.7 N/(m/s)2
  wheel_inertia: 0.9 kg.m2
  input_inertia: 0.015 kg.m2
design:
  ko: 1.5
  design_life: 2e6
  reliability: 99.9 %
  bearing_reliability: 95 %
  past_knee: haibach
  shaft_safety_factor: 1.5
  load_uncertainty: 15 %
  load_applications_per_hour: 400
  duty:
    - {gear: L, torque: 60 N.m, speed: 900 rpm, time: 20 min, four_wheel_drive: yes}
    - {gear: H, shaft: rear, torque: 150 N.m, speed: 400 rpm, time: 3 h, joint_angle: 8 deg}
    - {gear: R, torque: 40 N.m, speed: 600 rpm, time: 60 s}
alerts:
  life_warning: 60 %
  life_critical: 85 %
  race_length: 3 h
  pace_window: 15 min
  shelve_time: 5 min
  belt_slip_delay: 4 s
  gear_mismatch_delay: 3 s
  overspeed_delay: 2 s
  sensor_failed_delay: 6 s
  clear_delay: 12 s
  overload_clear_delay: 8 min
  link_lost_delay: 45 s
materials:
  our-4340: {like: steel-4340, ultimate: 180 ksi, yield: 160 ksi, f: 0.8}
  our-gears: {treatment: through-400-hb, st: 330 MPa, sc: 1150 MPa, elastic_modulus: 30 Mpsi, poisson: 0.3}
stages:
  low:
    kind: mesh
    from: input
    to: middle
    gears: L
    normal_module: 2.5 mm
    face_width: 30 mm
    helix_angle: 20 deg
    hand: left
    direction: 30 deg
    quality: 9
    ks: 1.05
    cf: 1.1
    kt: 1.05
    km: {enclosure: precision, cmc: 0.8, cpm: 1.1, ce: 0.8}
    material: our-gears
    driver: {name: low-pinion, teeth: 18, at: 25 mm, material: carburised-grade-2}
    driven: {name: low-gear, teeth: 54, at: 25 mm, kb: 1.1, ch: 1.02}
  high:
    kind: mesh
    from: input
    to: middle
    gears: [H]
    diametral_pitch: 10 /in
    face_width: 0.75 in
    pressure_angle: 25 deg
    direction: 30 deg
    ko: 1.25
    design_life: 1e8
    past_knee: endurance-limit
    driver: {teeth: 25, at: 60 mm}
    driven: {teeth: 50, at: 60 mm}
  reverse:
    kind: mesh
    from: input
    to: middle
    gears: [R]
    module: 2.5 mm
    face_width: 20 mm
    past_knee: agma-general
    driver: {teeth: 18, at: 90 mm}
    idler: {teeth: 23, at: 90 mm, direction: 70 deg, j: 0.3, second_j: 0.32}
    driven: {teeth: 45, at: 90 mm}
  rear-drive:
    kind: planetary
    from: middle
    to: rear
    planets: 3
    module: 2 mm
    face_width: 30 mm
    sun: {teeth: 21}
    planet: {teeth: 21}
    ring: {teeth: 63}
  front-drive:
    kind: chain
    from: middle
    to: propeller
    four_wheel_drive_only: true
    share: 40 %
    pitch: 0.625 in
    centres: 300 mm
    direction: -90 deg
    driver: {name: sprocket, teeth: 17, at: 150 mm}
    driven: {teeth: 17, at: 0 mm}
    chain: {breaking_load: 30 kN, fatigue_strength: 6 kN, fatigue_cycles: 1e7, slope: 7, max_speed: 20 m/s}
  front-differential: {kind: differential, from: propeller, to: front, ratio: 4}
  axle: {kind: half-shaft, from: rear, to: half-shaft, share: 60 %}
parts:
  input-a: {kind: bearing, shaft: input, at: 0 mm, c: 20 kN, c0: 11 kN, max_speed: 12000 rpm}
  input-b: {kind: bearing, shaft: input, at: 120 mm, c: 20 kN, c0: 11 kN, takes_thrust: no}
  middle-a:
    {kind: bearing, shaft: middle, type: roller, at: 0 mm, c: 40 kN, c0: 44 kN, radial_factor: 0.4, axial_factor: 1.6}
  middle-b: {kind: bearing, shaft: middle, type: needle, at: 120 mm, c: 30 kN, c0: 50 kN, design_life: 1e7}
  input-thrust: {kind: bearing, shaft: input, type: thrust, c: 18 kN, c0: 30 kN}
  idler-needles: {kind: bearing, shaft: reverse-idler, type: needle, c: 15 kN, c0: 20 kN}
  idler-pin: {kind: pin, shaft: reverse-idler, diameter: 18 mm, length: 24 mm, ends: cantilever, kf: 1.5}
  input-seat:
    {kind: shaft, shaft: input, at: 25 mm, diameter: 25 mm, material: our-4340, kt: 1.9, q: 0.85, kts: 1.5, qs: 0.9,
     criterion: gerber, finish: ground}
  input-end: {kind: shaft, shaft: input, carries: none, at: 105 mm, diameter: 20 mm, notch: ring-groove}
  middle-neck:
    {kind: shaft, carries: sprocket, at: 130 mm, supports: [0 mm, 120 mm], diameter: 55 mm, bore: 45 mm,
     notch: sharp-shoulder, criterion: elliptic, ka: 0.8, kc: 0.9, kd: 0.95, ke: 0.9}
  propeller-tube: {kind: shaft, shaft: propeller, diameter: 30 mm, bore: 24 mm, notch: none, criterion: soderberg, kb: 0.9}
  low-key: {kind: key, carries: low-gear, shaft_diameter: 30 mm, width: 8 mm, height: 7 mm, length: 30 mm}
  joint: {kind: cardan, shaft: half-shaft, rated_torque: 600 N.m, max_torque: 1400 N.m, yield_torque: 2500 N.m, angles: 12 deg}
  plunge:
    {kind: spline, shaft: half-shaft, behind_joint: joint, pitch_diameter: 32 mm, root_diameter: 29 mm,
     outer_diameter: 34 mm, length: 60 mm, load_share: 50 %, sliding_friction: 0.1, kf: 1.8}
  case:
    {kind: hot-spot, shaft: middle, stress: 70 MPa, at_torque: 200 N.m, se: 80 MPa, past_knee: same-slope,
     material: {ultimate: 310 MPa, yield: 276 MPa, endurance_limit: 96 MPa, endurance_cycles: 5e8}}
