# A concrete deck arch with an approach span at each end. Its members are elastic, and it gives
# no strengths, so its verdict is partial: the run lists each force with the key that would check it.
format: 1
title: Deck arch
bridge:
  spans: [25, 120, 25]
  girder: {E: 31 GPa, A: 6.5, Iz: 2.4, weight: 190, centroid: 1}
  abutments: {connection: {type: movable, tie_down: 2000}}   # the short end spans lift
  arch:
    rise: 24
    clearance: 2.5                 # from the rib's axis at the crown to the girder's underside
    panels: 8
    rib: {E: 3.1e+7, A: 9, Iz: 7, weight: 220}
    posts: {E: 2.8e+7, A: 4, Iz: 0.35, weight: 98}
  piers:
    P1: &end-post {height: 26.5, connection: monolithic, section: {E: 2.8e+7, A: 9, Iz: 3, weight: 220}}
    P2: *end-post
  site: {ground: I}
  motions:
    # Synthetic: no record, and no standard waveform.
    inland: {kind: type-2, seed: 1, duration: 20}
