# A girder cast with a pier that yields, on soil springs. Every quantity carries its unit, so the deck holds in any system.
dimension: 3
bridge:
  spans: [30 m, 36 m]
  girder:
    {E: 30 GPa, A: 6 m2, Iz: 4 m4, Iy: 50 m4, J: 4 m4, weight: 180 kN/m, centroid: 1 m, width: 10 m, segments: 4,
     strength: {moment: 120000 kNm, shear: 12000 kN, lateral_moment: 400000 kNm, lateral_shear: 12000 kN}}
  abutments:
    connection: {type: rubber, k: 6000 kN/m, rubber: 0.16 m, strength: 4000 kN, count: 2, width: 8 m, tie_down: 6000 kN}
    joint: {gap: 0.4 m}
    seat: 1.2 m
    strength: 20000 kN
    height: 5 m
    weight: 3000 kN
    footing: {thickness: 1.5 m}
    foundation: {type: spread, size: [9 m, 12 m], depth: 3 m, strength: {shear: 20000 kN, moment: 90000 kNm}}
  piers:
    P1:
      height: 13 m
      segments: 2
      connection: monolithic
      section: {diameter: 2.6 m, cover: 0.12 m, fc: 30 MPa, bars: {size: D38, count: 64}, hoops: {size: D29, spacing: 0.1 m}}
      footing: {size: [9 m, 9 m], thickness: 2.5 m}
      foundation: {type: springs, Ass: 4.0e+6 kN/m, Arr: 1.5e+8 kNm/rad, strength: {shear: 16000 kN, moment: 130000 kNm}}
  site:
    edition: 2002
    zone: C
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
