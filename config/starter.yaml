# yaml-language-server: $schema=car.schema.json
# Put in your car's figures. 'baja design --car car.yaml' checks them and lists what is assumed.
# docs/car-file.md shows how to add shafts, bearings, keys and more.
format: 1
name: our-car
engine: kohler-ch440 # or briggs-stratton
cvt: {low_ratio: 3.9 (assumed), high_ratio: 0.9 (assumed)}
vehicle: {mass: 270 kg (assumed), tyre_diameter: 22 in (assumed)} # with the driver
stages: # from 'input', the shaft after the CVT, to the wheels
  stage-1: {kind: ratio, from: input, to: intermediate, ratio: 2.8 (assumed)} # no parts rated
  stage-2:
    assumed: true # delete this line, and each "(assumed)", once the figures are your own
    kind: mesh
    from: intermediate
    to: output
    module: 3 mm
    face_width: 36 mm
    material: carburised-grade-2
    driver: {name: pinion-2, teeth: 22}
    driven: {name: gear-2, teeth: 62}
