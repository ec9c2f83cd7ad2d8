format: 1
title: Base-isolated pier
dimension: 2
nodes:
  sole: [0, 0]
  footing: [0, 1]
  foot: [0, 2]
  hinge1: [0, 2.5]
  hinge2: [0, 2.5]
  cap: [0, 12]
  girder: [0, 12]
  pier-1: [0, 4.4]
  pier-2: [0, 6.3]
  pier-3: [0, 8.2]
  pier-4: [0, 10.1]
weights:
  girder: 6570
  footing: 1134
masses:
  footing: {rz: 660}
laws:
  rubber: {type: bilinear, k: 37900, fy: 583.7, ratio: 0.196}
  hinge: {type: takeda, yield: [0.00048485, 16000], ultimate: [0.010182, 19200], alpha: 0.5, crack: [5.8182e-05, 5600]}
sections:
  pier: {E: 23500000, A: 7.9, Iz: 1.4, weight: 193.7}
elements:
  soil: {type: spring, nodes: [sole], ux: 4000000, uy: 13000000, rz: 70000000, damping: 0.2}
  footing: {type: rigid, nodes: [footing, sole, foot]}
  stub: {type: beam, nodes: [foot, hinge1], section: pier, damping: 0.02}
  hinge: {type: spring, nodes: [hinge1, hinge2], ux: rigid, uy: rigid, rz: hinge, damping: 0.02}
  bearing: {type: spring, nodes: [cap, girder], ux: rubber, uy: rigid, rz: rigid}
  pier1: {type: beam, nodes: [hinge2, pier-1], section: pier, damping: 0.05}
  pier2: {type: beam, nodes: [pier-1, pier-2], section: pier, damping: 0.05}
  pier3: {type: beam, nodes: [pier-2, pier-3], section: pier, damping: 0.05}
  pier4: {type: beam, nodes: [pier-3, pier-4], section: pier, damping: 0.05}
  pier5: {type: beam, nodes: [pier-4, cap], section: pier, damping: 0.05}
motions:
  # A synthetic motion, not a record or a standard waveform. For a record: {file: PATH}
  level-2: {seed: 1, match: jra-type-2-I}
outputs:
  girder: {node: girder, displacement: ux}
  cap: {node: cap, displacement: ux}
  bearing_force: {element: bearing, force: ux}
  bearing_shift: {element: bearing, deformation: ux}
  hinge_moment: {element: hinge, force: rz}
  hinge_rotation: {element: hinge, deformation: rz}
  base_shear: {base_shear: ux}
analyses:
  dead: {type: static, load: dead}
  modes: {type: modal, count: 4}
  push: {type: pushover, after: dead, direction: ux, control: girder, to: [0.5], step: 0.002}
  quake: {type: history, after: dead, motion: {ux: level-2}, dt: 0.005, damping: {type: element}}
  comparison: {type: compare}
