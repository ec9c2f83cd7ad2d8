# One pier of a steel girder bridge on isolators, with the weight that it carries. With no
# `analyses`, it runs the whole job. `taishin expand` shows the model that it stands for.
format: 1
title: Base-isolated pier
units: {force: kN, length: m}
bridge:
  # A bridge without spans is one pier, analysed alone.
  piers:
    P1:
      carries: 6570
      height: 10                   # from the top of the footing to the bearings
      section:                     # its depth lies along the bridge
        depth: 1.8
        width: 4.4
        cover: 0.12                # to the centre of the bars
        fc: 21 MPa
        fy: SD295
        bars: [{size: D35, spacing: 0.125}, {size: D35, spacing: 0.125, cover: 0.22}]
        hoops: {size: D22, spacing: 0.15, length: 0.84}
      connection:                  # four high-damping rubber bearings, as one
        type: high-damping
        K1: 37900
        K2: 7430
        Qd: 469
        rubber: 0.13               # total thickness, for the check of strain
      footing: {size: [5.5, 5.6], thickness: 1.5}
      foundation: {type: springs, Ass: 4.0e+6, Arr: 7.0e+7, Avv: 1.3e+7}
  site: {edition: 2002, ground: I, zone: A}
  damping: {pier: 0.02, foundation: 0.2, isolator: 0}
  motions:
    # Synthetic, matched to the site's Type II spectrum: no record, and no standard waveform.
    # For a record, write {file: PATH}; add match: site to fit it to the spectrum.
    inland: {kind: type-2, seed: 1, duration: 20}
# Ordinary entries may stand beside the block.
outputs:
  pier-top: {node: P1-top, displacement: ux}
