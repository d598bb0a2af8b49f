# yaml-language-server: $schema=../car.schema.json
# An electric motor and a helical planetary reducer, from a published student design study.
# "(assumed)" marks what the study does not give. docs/car-file.md explains every key.
format: 1
name: planetary

motor:
  continuous_torque: 172 N.m
  peak_torque: 344 N.m
  peak_time: 2 min
  base_speed: 4435 rpm
  max_speed: 7500 rpm
  inertia: 0.06 kg.m2 (assumed)

vehicle:
  assumed: true
  mass: 900 kg
  driven_axle_share: 60 %
  tyre_radius: 0.28 m
  grip: 0.9
  rolling_resistance: 0.03
  drag: 0.6 N/(m/s)2
  wheel_inertia: 1.5 kg.m2
  input_inertia: 0.002 kg.m2

design:
  input_torque: 355.3 N.m
  input_speed: 4435 rpm
  ko: 1.25
  design_life: 1e7 # cycles
  past_knee: agma-critical

stages:
  reducer:
    kind: planetary
    from: input
    to: output
    efficiency: 0.97 (assumed)
    planets: 4
    module: 5 mm # transverse
    pressure_angle: 20 deg
    helix_angle: 30 deg
    face_width: 50 mm
    material: nitrided-4340
    kv: 1.128 # the study's, from the sun's own speed; "quality: 11" gives 1.113
    km: 1.6
    kt: 1.1 # the study gives KT x KR = 1.375
    kr: 1.25
    cp: 187.0 sqrt(MPa)
    i: 0.1294
    second_i: 0.2135
    sun: {name: sun, teeth: 14, j: 0.39}
    planet: {name: planet, teeth: 14, j: 0.39, second_j: 0.41}
    ring: {name: ring, teeth: 42, j: 0.47}

parts:
  # 17 loose needles, 5 x 49.8 mm, in each planet.
  planet-needles:
    {kind: bearing, shaft: planet, type: needle, c: 84.28 kN, c0: 150.6 kN, max_speed: 5870 rpm}
  planet-pin:
    kind: pin
    shaft: planet
    diameter: 22.259 mm
    length: 77 mm
    ends: fixed
    ko: 1 # the study applies none to the pin
    material: {ultimate: 600 MPa (assumed), yield: 350 MPa}
    finish: ground (assumed)
