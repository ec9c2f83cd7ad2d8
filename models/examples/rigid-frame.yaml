# A five-span rigid-frame bridge of prestressed concrete. With no `analyses`, it runs the whole job,
# and it gives all that the verdict needs. `taishin expand` shows the model that it stands for.
format: 1
title: Five-span rigid-frame bridge
units: {force: kN, length: m}
dimension: 3                       # so that it is shaken across the bridge too
bridge:
  spans: [45, 70, 70, 70, 45]
  # Its weight is per metre, its centroid lies 2 m above the tops of the piers, and J is that once cracked.
  girder:
    {E: 31 GPa, A: 9.5, Iz: 22, Iy: 90, J: 8, weight: 270, centroid: 2, width: 11, segments: 4,
     strength: {moment: [260000, 380000], shear: 22000, lateral_moment: 900000, lateral_shear: 18000}}
  abutments:
    # Two rubber bearings 7 m apart, as one.
    connection: {type: rubber, k: 9000, rubber: 0.22, strength: 5000, count: 2, width: 7, tie_down: 6000}
    joint: {gap: 0.5}              # to the back wall
    seat: 1.3                      # from the girder's end to the edge of the abutment
    strength: 18000                # horizontal
    height: 6
    weight: 7000
    footing: {thickness: 2}
    foundation: {type: spread, size: [10, 15], depth: 4, strength: {shear: 20000, moment: 90000}}   # keyed into the rock
  piers:
    P1: &short
      height: 24                   # from the top of the footing
      connection: monolithic
      section:                     # its depth lies along the bridge
        depth: 2.8
        width: 7
        cover: 0.15                # to the centre of the bars
        fc: 30 MPa
        fy: SD345
        bars: [{size: D38, spacing: 0.125}, {size: D38, spacing: 0.25, cover: 0.27}]
        hoops: {size: D25, spacing: 0.125, length: 0.75}
      footing: {thickness: 3.5}
      foundation: {type: spread, size: [16, 22], depth: 5}
    P2: &tall
      <<: *short
      height: 28
    P3: *tall
    P4: *short
  site:
    edition: 2002
    zone: B
    boring:                        # gives the ground type, the springs and the bearing capacity
      water_table: 6
      layers:
        - {soil: sand, thickness: 4, N: 20, unit_weight: 18}
        - {soil: soft-rock, thickness: 20, Vs: 400, unit_weight: 21}
  motions:
    # Synthetic, matched to the site's spectra: no records, and no standard waveforms.
    # For a record, write {file: PATH}; add match: site to fit it to the spectrum.
    inland: {kind: type-2, seed: 1, duration: 20}
    inland-2: {kind: type-2, seed: 2, duration: 20}
    inland-3: {kind: type-2, seed: 3, duration: 20}
    offshore: {kind: type-1, seed: 4, duration: 40}
    offshore-2: {kind: type-1, seed: 5, duration: 40}
    offshore-3: {kind: type-1, seed: 6, duration: 40}
    moderate: {kind: level-1, seed: 7, duration: 20}
  shafts: yield                    # elastic at the yield stiffness between the hinges, in place of nonlinear
  job: {dt: 0.01}                  # the gaps stay open, and the verdict tries half of it
