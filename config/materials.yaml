# Named materials. In a car file:
#   material: steel-4340
#   material: {like: steel-4340, ultimate: 1250 MPa, yield: 1140 MPa}
# Strength depends on heat treatment and size, so a typical figure is marked as assumed:
# put in the one on your own certificate.

# Gear steels, with AGMA's allowable stresses for 1e7 cycles at 99 %.
carburised-grade-1: {treatment: carburised, st: 55 ksi, sc: 180 ksi}
carburised-grade-2: {treatment: carburised, st: 448 MPa, sc: 1551 MPa}
carburised-grade-3: {treatment: carburised, st: 517 MPa, sc: 1896 MPa}
nitrided-4340: {treatment: nitrided, st: 300 MPa, sc: 1260 MPa}
# Grade 1: St = 0.533 HB + 88.3 MPa and Sc = 2.22 HB + 200 MPa.
through-hardened-160: {treatment: through-160-hb, st: 174 MPa, sc: 555 MPa}
through-hardened-250: {treatment: through-250-hb, st: 222 MPa, sc: 755 MPa}
through-hardened-400: {treatment: through-400-hb, st: 302 MPa, sc: 1088 MPa}

# For shafts, keys, splines, pins and hot spots.
steel-1020: {ultimate: 420 MPa, yield: 310 MPa}
steel-1045: {ultimate: 630 MPa (assumed), yield: 530 MPa (assumed)} # cold drawn
steel-4130: {ultimate: 670 MPa (assumed), yield: 435 MPa (assumed)} # normalised
steel-4140: {ultimate: 950 MPa (assumed), yield: 830 MPa (assumed)} # quenched and tempered
steel-4340: {ultimate: 1170 MPa (assumed), yield: 1080 MPa (assumed)} # quenched and tempered
steel-8620: {ultimate: 760 MPa, yield: 550 MPa (assumed)}
steel-8630: {ultimate: 1015 MPa, yield: 910 MPa, endurance_limit: 511 MPa}
aluminium-6061-t6:
  ultimate: 310 MPa (assumed)
  yield: 276 MPa (assumed)
  endurance_limit: 96 MPa (assumed)
  endurance_cycles: 5e8
  elastic_modulus: 68.9 GPa
  poisson: 0.33
aluminium-7075-t6:
  ultimate: 540 MPa (assumed)
  yield: 460 MPa
  endurance_limit: 159 MPa (assumed)
  endurance_cycles: 5e8
  elastic_modulus: 71.7 GPa
  poisson: 0.33
