# One pier of a steel girder bridge on isolators, with the weight that it carries. With no
# `analyses`, it runs the whole job, and it gives all that the verdict needs.
# `taishin expand` shows the model that it stands for.
format: 1
title: Base-isolated pier
units: {force: kN, length: m}
dimension: 3                       # so that it is shaken across the bridge too
bridge:
  # A bridge without spans is one pier, analysed alone.
  girder: {centroid: 1.4}          # above the bearings
  piers:
    P1:
      carries: 6570
      height: 10                   # from the top of the footing to the bearings
      section:                     # its depth lies along the bridge
        depth: 2.2
        width: 4.4
        cover: 0.12                # to the centre of the bars
        fc: 24 MPa
        fy: SD345
        bars: [{size: D35, spacing: 0.125}, {size: D35, spacing: 0.25, cover: 0.22}]
        hoops: {size: D22, spacing: 0.15, length: 0.84}
      connection:                  # four high-damping rubber bearings, as one
        type: high-damping
        K1: 45000
        K2: 7400
        Qd: 800
        rubber: 0.18               # total thickness, for the check of strain
        strength: 5500             # horizontal, of the anchors of all four
        count: 4                   # evenly over this width, for the check of uplift
        width: 8.4
      footing: {thickness: 2}
      foundation: {type: spread, size: [10, 10], depth: 3}
  site:
    edition: 2002
    zone: A
    boring:                        # gives the ground type, the springs and the bearing capacity
      water_table: 5
      layers:
        - {soil: clay, thickness: 3, N: 10, unit_weight: 17}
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
# Ordinary entries may stand beside the block.
outputs:
  pier-top: {node: P1-top, displacement: ux}
