# Named engines. In a car file:
#   engine: kohler-ch440
#   engine: {like: briggs-stratton, peak_torque: 18.9 N.m}

# The 10 hp engine of the older rules. The peak is published; the rest is a usual shape.
briggs-stratton:
  torque_curve:
    - [1500 rpm, 16.0 N.m]
    - [1800 rpm, 17.2 N.m]
    - [2000 rpm, 17.8 N.m]
    - [2200 rpm, 18.3 N.m]
    - [2400 rpm, 18.6 N.m]
    - [2600 rpm, 18.7 N.m]
    - [2800 rpm, 18.6 N.m]
    - [3000 rpm, 18.4 N.m]
    - [3200 rpm, 18.1 N.m]
    - [3400 rpm, 17.7 N.m]
    - [3600 rpm, 17.2 N.m]
  governed_speed: 3800 rpm
  idle_speed: 1750 rpm (assumed)
  drag: 3 N.m (assumed)
  inertia: 0.06 kg.m2 (assumed)

# With the competition's restrictor: one team's reading of the organiser's data.
kohler-ch440:
  torque_curve:
    - [2400 rpm, 25.1 N.m]
    - [2600 rpm, 24.5 N.m]
    - [2800 rpm, 23.6 N.m]
    - [3000 rpm, 22.5 N.m]
    - [3200 rpm, 20.9 N.m]
    - [3400 rpm, 19.7 N.m]
    - [3600 rpm, 18.3 N.m]
  governed_speed: 3800 rpm (assumed)
  idle_speed: 1750 rpm (assumed)
  drag: 4 N.m (assumed)
  inertia: 0.07 kg.m2 (assumed)
