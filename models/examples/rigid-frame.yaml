# A five-span rigid-frame bridge of prestressed concrete, shaken along its axis. With no
# `analyses`, it runs the whole job. `taishin expand` shows the model that it stands for.
format: 1
title: Five-span rigid-frame bridge
units: {force: kN, length: m}
bridge:
  spans: [45, 70, 70, 70, 45]
  # The girder's weight is per metre, and its centroid lies 2 m above the tops of the piers.
  girder: {E: 31 GPa, A: 9.5, Iz: 22, weight: 270, centroid: 2}
  abutments: {connection: movable}
  piers:
    P1: &short
      height: 22                   # from the top of the footing
      connection: monolithic
      section:                     # its depth lies along the bridge
        depth: 3
        width: 5.5
        cover: 0.15                # to the centre of the bars
        fc: 27 MPa
        fy: SD345
        bars: [{size: D38, spacing: 0.125}, {size: D38, spacing: 0.25, cover: 0.27}]
        hoops: {size: D25, spacing: 0.15, length: 0.9}
      footing: {thickness: 3}
      foundation: {type: spread, size: [11, 11], depth: 4}
    P2: &tall
      <<: *short
      height: 30
      foundation: {type: spread, size: [12, 12], depth: 4}
    P3: *tall
    P4: *short
  site:
    edition: 2002
    zone: A
    boring:                        # gives the ground type and the footings' springs
      layers:
        - {soil: sand, thickness: 4, N: 20, unit_weight: 18}
        - {soil: soft-rock, thickness: 20, Vs: 400, unit_weight: 21}
  motions:
    # Synthetic, matched to the site's Type II spectrum: no record, and no standard waveform.
    # For a record, write {file: PATH}; add match: site to fit it to the spectrum.
    inland: {kind: type-2, seed: 1, duration: 20}
