# A steel cable-stayed bridge whose girder floats past its towers, held along its axis by
# rubber at the ends. A section stands for both shafts of a tower, and a stay for both planes.
# It gives no strengths, so its verdict is partial.
format: 1
title: Cable-stayed bridge
bridge:
  spans: [140, 300, 140]
  girder: {E: 200 GPa, A: 1.2, Iz: 1.4, weight: 180, centroid: 1.5}
  abutments: {connection: {type: rubber, k: 20000, tie_down: 12000}}   # the back stays pull the ends up
  piers:
    T1: &tower
      height: 20                   # up to the girder
      connection: movable
      section: {E: 2.0e+8, A: 1.6, Iz: 5, weight: 150}
      tower: {height: 65, stays: 8, stay_range: 24, section: {E: 2.0e+8, A: 1.2, Iz: 2.5, weight: 110}}
    T2: *tower
  stays: {stress: 500 MPa}         # under the dead load, which sizes them
  site: {ground: II}
  motions:
    # Synthetic: no record, and no standard waveform.
    offshore: {kind: type-1, seed: 1, duration: 30}
