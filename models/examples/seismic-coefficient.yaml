format: 1
title: Seismic coefficients of 1972 and of Honshu-Shikoku, erection stages, and a pier in water
dimension: 2
nodes: {bed: [0, 0], low: [0, 10], high: [0, 20], top: [0, 30]}
supports: {bed: fixed}
weights: {top: 12000}
sections:
  pier: {E: 2.5e+7, A: 19.6, Iz: 30.7, weight: 480}
elements:
  pier1: {type: beam, nodes: [bed, low], section: pier}
  pier2: {type: beam, nodes: [low, high], section: pier}
  pier3: {type: beam, nodes: [high, top], section: pier}
water:
  sea: {elements: pier*, bed: 0, surface: 18, diameter: 5}
motions:
  # A synthetic motion, not a record. For a record: {file: PATH, peak: 180 gal}
  rock: {seed: 1, match: jra-level-1-I, duration: 20, peak: 180 gal}
analyses:
  water: {type: added-mass, water: sea}
  modes: {type: modal, count: 3}
  plain: {type: seismic-coefficient, zone: B, ground: 3}
  modified:
    type: seismic-coefficient
    zone: B
    strata: {alluvium: 18, diluvium: 12, soft: 3}
    pier: {weight: 12000, pier_weight: 14400, EI: 7.675e+8, height: 30}
  strait:
    type: honshu-shikoku
    period: modes
    # These values only show the form. Read yours from the standard's figure 1.
    curve: [[0.1, 0.4], [0.5, 0.4], [1, 0.25], [3, 0.08]]
    higher_modes: 1.1
    motions: rock
  erection:
    type: erection
    coefficient: modified
    stages:
      cantilever: {share: half, weight: 18000}
      falsework: {share: temporary, weight: 2500}
