# Two spans on isolators, on spread footings. Every quantity carries its unit, so the deck holds in any system.
dimension: 3
bridge:
  spans: [30 m, 36 m]
  girder:
    {E: 200 GPa, A: 0.6 m2, Iz: 0.4 m4, Iy: 6 m4, J: 0.4 m4, weight: 150 kN/m, centroid: 1.2 m, width: 10 m, segments: 4,
     strength: {moment: 60000 kNm, shear: 7000 kN, lateral_moment: 200000 kNm, lateral_shear: 6000 kN}}
  abutments:
    connection: {type: isolated, K1: 39000 kN/m, K2: 6000 kN/m, Qd: 450 kN, rubber: 0.2 m, strength: 4000 kN, count: 2, width: 8 m,
                 tie_down: 1500 kN}
    joint: {gap: 0.5 m}
    seat: 1.2 m
    strength: 20000 kN
    height: 5 m
    weight: 3000 kN
    footing: {thickness: 1.5 m}
    foundation: {type: spread, size: [9 m, 12 m], depth: 3 m, strength: {shear: 20000 kN, moment: 90000 kNm}}
  piers:
    P1:
      height: 9 m
      segments: 2
      connection: {type: isolated, K1: 26000 kN/m, K2: 4000 kN/m, Qd: 400 kN, rubber: 0.18 m, strength: 3000 kN, count: 2, width: 7 m}
      section: {diameter: 2.4 m, cover: 0.12 m, fc: 30 MPa, bars: {size: D35, count: 56}, hoops: {size: D22, spacing: 0.125 m}}
      footing: {thickness: 2 m}
      foundation: {type: spread, size: [9 m, 9 m], depth: 3 m}
  site:
    edition: 2012
    zone: B2
    boring:
      water_table: 8 m
      layers:
        - {soil: clay, thickness: 3 m, N: 10, unit_weight: 17 kN/m3}
        - {soil: soft-rock, thickness: 20 m, Vs: 400 m/s, unit_weight: 21 kN/m3}
  motions:
    inland: {kind: type-2, seed: 1, duration: 10}
    offshore: {kind: type-1, seed: 2, duration: 15}
    moderate: {kind: level-1, seed: 3, duration: 10}
  constants: {records: 1}
  shafts: yield
  job: {dt: 0.01, to: 0.1 m, step: 0.02 m}
