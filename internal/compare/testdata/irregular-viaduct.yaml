title: Irregular viaduct, pushed across
dimension: 3
bridge:
  spans: [50, 50, 50, 50, 50, 50]
  girder: {E: 31 GPa, A: 7, Iz: 5.3, Iy: 45, J: 11, weight: 200, centroid: 1.6, segments: 4}
  abutments: {connection: movable}
  piers:
    P1: &pier
      height: 14
      connection: fixed
      section: {diameter: 3.5, cover: 0.12, fc: 30 MPa, bars: {size: D51, count: 76}, hoops: {size: D29, spacing: 0.1}}
      footing: {size: [10, 10], thickness: 2.5}
      foundation: {type: springs, Ass: 5.0e+6, Arr: 1.5e+8}
    P2: {<<: *pier, height: 28}
    P3: {<<: *pier, height: 12}
    P4: {<<: *pier, height: 21}
    P5: {<<: *pier, height: 16}
  site: {ground: I, zone: C}
  motions:
    m1: {seed: 1, duration: 20}
    m2: {seed: 2, duration: 20}
    m3: {seed: 3, duration: 20}
    m4: {seed: 4, duration: 20}
    m5: {seed: 5, duration: 20}
    m6: {seed: 6, duration: 20}
    m7: {seed: 7, duration: 20}
  job: {direction: uz}
