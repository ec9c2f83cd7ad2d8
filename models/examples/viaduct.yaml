# A curved viaduct of two girders on two-column bents and piles, in 3D. The job runs along
# and across it.
format: 1
title: Curved viaduct with a joint, on bents and piles
bridge:
  spans: [35, 35, 35, 35]
  radius: 250                      # to the left
  girder: {E: 200 GPa, A: 0.55, Iz: 0.35, Iy: 6, J: 0.4, weight: 150, centroid: 1.5, width: 11, segments: 4}
  abutments:
    connection: &rubber {type: rubber, k: 9000, rubber: 0.18, across: fixed}
    joint: {gap: 0.4}
  piers:
    P1: &bent
      height: 11
      columns: 2
      spacing: 6
      cap: {depth: 1.8, weight: 900}
      section:
        diameter: 2.3
        cover: 0.12
        fc: 30 MPa
        bars: {size: D38, count: 64}
        hoops: {size: D22, spacing: 0.1}
      connection: {type: rubber, k: 18000, rubber: 0.18, across: fixed}
      footing: {size: [7, 10], thickness: 2}
      foundation: {type: piles, diameter: 1.2, length: 18, depth: 2.5, E: 2.5e+7, method: cast-in-place, x: [-2.3, 2.3], z: [-3.6, 0, 3.6]}
    P2:
      <<: *bent
      connection: *rubber          # under each of the two girders
      joint: {gap: 0.15, restrainer: {k: 50000, slack: 0.2}}
    P3: *bent
  site:
    zone: B2
    boring:
      water_table: 2
      layers:
        - {soil: clay, thickness: 7, N: 6, unit_weight: 16}
        - {soil: sand, thickness: 11, N: 22, unit_weight: 18}
        - {soil: sand, thickness: 10, N: 50, unit_weight: 20}
  motions:
    # Synthetic: no record, and no standard waveform.
    inland: {kind: type-2, seed: 1, duration: 20}
  shafts: yield                    # elastic at the yield stiffness, in place of nonlinear
  job: {dt: 0.0025}
