format: 1
title: Performance verification of a pier on rubber bearings, on the mean of three motions
dimension: 2
nodes: {ground: [0, 0], base: [0, 0], top: [0, 10], girder: [0, 10]}
supports: {ground: fixed}
weights: {girder: 6500}
laws:
  hinge: {type: takeda, crack: [1.0e-4, 14000], yield: [1.0e-3, 52000], ultimate: [0.035, 54000]}
sections:
  pier: {E: 2.35e+7, A: 8, Iz: 2, weight: 196}
elements:
  hinge: {type: spring, nodes: [ground, base], ux: rigid, uy: rigid, rz: hinge, damping: 0.02}
  pier: {type: beam, nodes: [base, top], section: pier, damping: 0.02}
  bearing: {type: spring, nodes: [top, girder], ux: 26000, uy: rigid, rz: rigid, damping: 0.04}
motions:
  # Synthetic motions, not records or standard waveforms. For a record: {file: PATH}
  first: {seed: 1, match: jra-type-2-I, duration: 20}
  second: {seed: 2, match: jra-type-2-I, duration: 20}
  third: {seed: 3, match: jra-type-2-I, duration: 20}
analyses:
  dead: {type: static, load: dead}
  moderate: {type: spectrum, after: dead, direction: ux, count: 2, damping: 0.05, spectrum: jra-level-1-I}
  first: &quake {type: history, after: dead, motion: {ux: first}, dt: 0.005, damping: {type: strain-energy, count: 2}}
  second: {<<: *quake, motion: {ux: second}}
  third: {<<: *quake, motion: {ux: third}}
  performance:
    type: verification
    motions:
      level-1: {level: 1, analyses: moderate}
      inland: {level: 2, kind: type-2, analyses: [first, second, third]}
    ductility: {elements: hinge}
    residual: {node: top, height: 10, yield_displacement: 0.047}
    shear: {elements: pier, limit: 7500}
    bearing_strain: {elements: bearing, thickness: 0.16, limit: {level-1: 1.5, inland: 2.5}}
