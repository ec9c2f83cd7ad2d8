format: 1
title: "5-span rigid-frame bridge"
dimension: 2
nodes:
  G0: [0, 0]
  G1: [40, 0]
  G2: [100, 0]
  G3: [160, 0]
  G4: [220, 0]
  G5: [260, 0]
  G0-1: [5, 0]
  G0-2: [10, 0]
  G0-3: [15, 0]
  G0-4: [20, 0]
  G0-5: [25, 0]
  G0-6: [30, 0]
  G0-7: [35, 0]
  G1-1: [47.5, 0]
  G1-2: [55, 0]
  G1-3: [62.5, 0]
  G1-4: [70, 0]
  G1-5: [77.5, 0]
  G1-6: [85, 0]
  G1-7: [92.5, 0]
  G2-1: [107.5, 0]
  G2-2: [115, 0]
  G2-3: [122.5, 0]
  G2-4: [130, 0]
  G2-5: [137.5, 0]
  G2-6: [145, 0]
  G2-7: [152.5, 0]
  G3-1: [167.5, 0]
  G3-2: [175, 0]
  G3-3: [182.5, 0]
  G3-4: [190, 0]
  G3-5: [197.5, 0]
  G3-6: [205, 0]
  G3-7: [212.5, 0]
  G4-1: [225, 0]
  G4-2: [230, 0]
  G4-3: [235, 0]
  G4-4: [240, 0]
  G4-5: [245, 0]
  G4-6: [250, 0]
  G4-7: [255, 0]
  P1-head: [40, -2]
  P1-top1: [40, -2.75]
  P1-top2: [40, -2.75]
  P1-base2: [40, -21.25]
  P1-base1: [40, -21.25]
  P1-foot: [40, -22]
  F1: [40, -23.5]
  F1-sole: [40, -25]
  P1-1: [40, -18.9375]
  P1-2: [40, -16.625]
  P1-3: [40, -14.3125]
  P1-4: [40, -12]
  P1-5: [40, -9.6875]
  P1-6: [40, -7.375]
  P1-7: [40, -5.0625]
  P2-head: [100, -2]
  P2-top1: [100, -2.75]
  P2-top2: [100, -2.75]
  P2-base2: [100, -31.25]
  P2-base1: [100, -31.25]
  P2-foot: [100, -32]
  F2: [100, -33.5]
  F2-sole: [100, -35]
  P2-1: [100, -27.6875]
  P2-2: [100, -24.125]
  P2-3: [100, -20.5625]
  P2-4: [100, -17]
  P2-5: [100, -13.4375]
  P2-6: [100, -9.875]
  P2-7: [100, -6.3125]
  P3-head: [160, -2]
  P3-top1: [160, -2.75]
  P3-top2: [160, -2.75]
  P3-base2: [160, -31.25]
  P3-base1: [160, -31.25]
  P3-foot: [160, -32]
  F3: [160, -33.5]
  F3-sole: [160, -35]
  P3-1: [160, -27.6875]
  P3-2: [160, -24.125]
  P3-3: [160, -20.5625]
  P3-4: [160, -17]
  P3-5: [160, -13.4375]
  P3-6: [160, -9.875]
  P3-7: [160, -6.3125]
  P4-head: [220, -2]
  P4-top1: [220, -2.75]
  P4-top2: [220, -2.75]
  P4-base2: [220, -20.25]
  P4-base1: [220, -20.25]
  P4-foot: [220, -21]
  F4: [220, -22.5]
  F4-sole: [220, -24]
  P4-1: [220, -18.0625]
  P4-2: [220, -15.875]
  P4-3: [220, -13.6875]
  P4-4: [220, -11.5]
  P4-5: [220, -9.3125]
  P4-6: [220, -7.125]
  P4-7: [220, -4.9375]
supports:
  G0: [uy]
  G5: [uy]
weights:
  F1: 10500
  F2: 10500
  F3: 10500
  F4: 10500
masses:
  F1: {rz: 13600}
  F2: {rz: 13600}
  F3: {rz: 13600}
  F4: {rz: 13600}
groups:
  girder: ["G*"]
  piers: ["P*"]
  footings: ["F*"]
laws:
  lower: {type: takeda, yield: [0.0015437, 150000], ultimate: [0.032419, 180000], alpha: 0.5, crack: [0.00018524, 52500]}
  upper: {type: takeda, yield: [0.0012864, 125000], ultimate: [0.027015, 150000], alpha: 0.5, crack: [0.00015437, 43750]}
sections:
  girder: {E: 31000000, A: 9, Iz: 20, weight: 280}
  pier: {E: 26500000, A: 16.5, Iz: 5.5, weight: 404}
elements:
  girder1-1: {type: beam, nodes: [G0, G0-1], section: girder, damping: 0.03}
  girder1-2: {type: beam, nodes: [G0-1, G0-2], section: girder, damping: 0.03}
  girder1-3: {type: beam, nodes: [G0-2, G0-3], section: girder, damping: 0.03}
  girder1-4: {type: beam, nodes: [G0-3, G0-4], section: girder, damping: 0.03}
  girder1-5: {type: beam, nodes: [G0-4, G0-5], section: girder, damping: 0.03}
  girder1-6: {type: beam, nodes: [G0-5, G0-6], section: girder, damping: 0.03}
  girder1-7: {type: beam, nodes: [G0-6, G0-7], section: girder, damping: 0.03}
  girder1-8: {type: beam, nodes: [G0-7, G1], section: girder, damping: 0.03}
  girder2-1: {type: beam, nodes: [G1, G1-1], section: girder, damping: 0.03}
  girder2-2: {type: beam, nodes: [G1-1, G1-2], section: girder, damping: 0.03}
  girder2-3: {type: beam, nodes: [G1-2, G1-3], section: girder, damping: 0.03}
  girder2-4: {type: beam, nodes: [G1-3, G1-4], section: girder, damping: 0.03}
  girder2-5: {type: beam, nodes: [G1-4, G1-5], section: girder, damping: 0.03}
  girder2-6: {type: beam, nodes: [G1-5, G1-6], section: girder, damping: 0.03}
  girder2-7: {type: beam, nodes: [G1-6, G1-7], section: girder, damping: 0.03}
  girder2-8: {type: beam, nodes: [G1-7, G2], section: girder, damping: 0.03}
  girder3-1: {type: beam, nodes: [G2, G2-1], section: girder, damping: 0.03}
  girder3-2: {type: beam, nodes: [G2-1, G2-2], section: girder, damping: 0.03}
  girder3-3: {type: beam, nodes: [G2-2, G2-3], section: girder, damping: 0.03}
  girder3-4: {type: beam, nodes: [G2-3, G2-4], section: girder, damping: 0.03}
  girder3-5: {type: beam, nodes: [G2-4, G2-5], section: girder, damping: 0.03}
  girder3-6: {type: beam, nodes: [G2-5, G2-6], section: girder, damping: 0.03}
  girder3-7: {type: beam, nodes: [G2-6, G2-7], section: girder, damping: 0.03}
  girder3-8: {type: beam, nodes: [G2-7, G3], section: girder, damping: 0.03}
  girder4-1: {type: beam, nodes: [G3, G3-1], section: girder, damping: 0.03}
  girder4-2: {type: beam, nodes: [G3-1, G3-2], section: girder, damping: 0.03}
  girder4-3: {type: beam, nodes: [G3-2, G3-3], section: girder, damping: 0.03}
  girder4-4: {type: beam, nodes: [G3-3, G3-4], section: girder, damping: 0.03}
  girder4-5: {type: beam, nodes: [G3-4, G3-5], section: girder, damping: 0.03}
  girder4-6: {type: beam, nodes: [G3-5, G3-6], section: girder, damping: 0.03}
  girder4-7: {type: beam, nodes: [G3-6, G3-7], section: girder, damping: 0.03}
  girder4-8: {type: beam, nodes: [G3-7, G4], section: girder, damping: 0.03}
  girder5-1: {type: beam, nodes: [G4, G4-1], section: girder, damping: 0.03}
  girder5-2: {type: beam, nodes: [G4-1, G4-2], section: girder, damping: 0.03}
  girder5-3: {type: beam, nodes: [G4-2, G4-3], section: girder, damping: 0.03}
  girder5-4: {type: beam, nodes: [G4-3, G4-4], section: girder, damping: 0.03}
  girder5-5: {type: beam, nodes: [G4-4, G4-5], section: girder, damping: 0.03}
  girder5-6: {type: beam, nodes: [G4-5, G4-6], section: girder, damping: 0.03}
  girder5-7: {type: beam, nodes: [G4-6, G4-7], section: girder, damping: 0.03}
  girder5-8: {type: beam, nodes: [G4-7, G5], section: girder, damping: 0.03}
  P1-joint: {type: rigid, nodes: [G1, P1-head]}
  P1-upper: {type: spring, nodes: [P1-top1, P1-top2], ux: rigid, uy: rigid, rz: upper, damping: 0.02}
  P1-lower: {type: spring, nodes: [P1-base1, P1-base2], ux: rigid, uy: rigid, rz: lower, damping: 0.02}
  P1-zone-top: {type: beam, nodes: [P1-top1, P1-head], section: pier, damping: 0.02}
  P1-zone-base: {type: beam, nodes: [P1-foot, P1-base1], section: pier, damping: 0.02}
  P1-shaft1: {type: beam, nodes: [P1-base2, P1-1], section: pier, damping: 0.02}
  P1-shaft2: {type: beam, nodes: [P1-1, P1-2], section: pier, damping: 0.02}
  P1-shaft3: {type: beam, nodes: [P1-2, P1-3], section: pier, damping: 0.02}
  P1-shaft4: {type: beam, nodes: [P1-3, P1-4], section: pier, damping: 0.02}
  P1-shaft5: {type: beam, nodes: [P1-4, P1-5], section: pier, damping: 0.02}
  P1-shaft6: {type: beam, nodes: [P1-5, P1-6], section: pier, damping: 0.02}
  P1-shaft7: {type: beam, nodes: [P1-6, P1-7], section: pier, damping: 0.02}
  P1-shaft8: {type: beam, nodes: [P1-7, P1-top2], section: pier, damping: 0.02}
  F1-body: {type: rigid, nodes: [F1, P1-foot, F1-sole]}
  F1-soil: {type: spring, nodes: [F1-sole], ux: 6000000, uy: 20000000, rz: 250000000, damping: 0.1}
  P2-joint: {type: rigid, nodes: [G2, P2-head]}
  P2-upper: {type: spring, nodes: [P2-top1, P2-top2], ux: rigid, uy: rigid, rz: upper, damping: 0.02}
  P2-lower: {type: spring, nodes: [P2-base1, P2-base2], ux: rigid, uy: rigid, rz: lower, damping: 0.02}
  P2-zone-top: {type: beam, nodes: [P2-top1, P2-head], section: pier, damping: 0.02}
  P2-zone-base: {type: beam, nodes: [P2-foot, P2-base1], section: pier, damping: 0.02}
  P2-shaft1: {type: beam, nodes: [P2-base2, P2-1], section: pier, damping: 0.02}
  P2-shaft2: {type: beam, nodes: [P2-1, P2-2], section: pier, damping: 0.02}
  P2-shaft3: {type: beam, nodes: [P2-2, P2-3], section: pier, damping: 0.02}
  P2-shaft4: {type: beam, nodes: [P2-3, P2-4], section: pier, damping: 0.02}
  P2-shaft5: {type: beam, nodes: [P2-4, P2-5], section: pier, damping: 0.02}
  P2-shaft6: {type: beam, nodes: [P2-5, P2-6], section: pier, damping: 0.02}
  P2-shaft7: {type: beam, nodes: [P2-6, P2-7], section: pier, damping: 0.02}
  P2-shaft8: {type: beam, nodes: [P2-7, P2-top2], section: pier, damping: 0.02}
  F2-body: {type: rigid, nodes: [F2, P2-foot, F2-sole]}
  F2-soil: {type: spring, nodes: [F2-sole], ux: 6000000, uy: 20000000, rz: 250000000, damping: 0.1}
  P3-joint: {type: rigid, nodes: [G3, P3-head]}
  P3-upper: {type: spring, nodes: [P3-top1, P3-top2], ux: rigid, uy: rigid, rz: upper, damping: 0.02}
  P3-lower: {type: spring, nodes: [P3-base1, P3-base2], ux: rigid, uy: rigid, rz: lower, damping: 0.02}
  P3-zone-top: {type: beam, nodes: [P3-top1, P3-head], section: pier, damping: 0.02}
  P3-zone-base: {type: beam, nodes: [P3-foot, P3-base1], section: pier, damping: 0.02}
  P3-shaft1: {type: beam, nodes: [P3-base2, P3-1], section: pier, damping: 0.02}
  P3-shaft2: {type: beam, nodes: [P3-1, P3-2], section: pier, damping: 0.02}
  P3-shaft3: {type: beam, nodes: [P3-2, P3-3], section: pier, damping: 0.02}
  P3-shaft4: {type: beam, nodes: [P3-3, P3-4], section: pier, damping: 0.02}
  P3-shaft5: {type: beam, nodes: [P3-4, P3-5], section: pier, damping: 0.02}
  P3-shaft6: {type: beam, nodes: [P3-5, P3-6], section: pier, damping: 0.02}
  P3-shaft7: {type: beam, nodes: [P3-6, P3-7], section: pier, damping: 0.02}
  P3-shaft8: {type: beam, nodes: [P3-7, P3-top2], section: pier, damping: 0.02}
  F3-body: {type: rigid, nodes: [F3, P3-foot, F3-sole]}
  F3-soil: {type: spring, nodes: [F3-sole], ux: 6000000, uy: 20000000, rz: 250000000, damping: 0.1}
  P4-joint: {type: rigid, nodes: [G4, P4-head]}
  P4-upper: {type: spring, nodes: [P4-top1, P4-top2], ux: rigid, uy: rigid, rz: upper, damping: 0.02}
  P4-lower: {type: spring, nodes: [P4-base1, P4-base2], ux: rigid, uy: rigid, rz: lower, damping: 0.02}
  P4-zone-top: {type: beam, nodes: [P4-top1, P4-head], section: pier, damping: 0.02}
  P4-zone-base: {type: beam, nodes: [P4-foot, P4-base1], section: pier, damping: 0.02}
  P4-shaft1: {type: beam, nodes: [P4-base2, P4-1], section: pier, damping: 0.02}
  P4-shaft2: {type: beam, nodes: [P4-1, P4-2], section: pier, damping: 0.02}
  P4-shaft3: {type: beam, nodes: [P4-2, P4-3], section: pier, damping: 0.02}
  P4-shaft4: {type: beam, nodes: [P4-3, P4-4], section: pier, damping: 0.02}
  P4-shaft5: {type: beam, nodes: [P4-4, P4-5], section: pier, damping: 0.02}
  P4-shaft6: {type: beam, nodes: [P4-5, P4-6], section: pier, damping: 0.02}
  P4-shaft7: {type: beam, nodes: [P4-6, P4-7], section: pier, damping: 0.02}
  P4-shaft8: {type: beam, nodes: [P4-7, P4-top2], section: pier, damping: 0.02}
  F4-body: {type: rigid, nodes: [F4, P4-foot, F4-sole]}
  F4-soil: {type: spring, nodes: [F4-sole], ux: 6000000, uy: 20000000, rz: 250000000, damping: 0.1}
motions:
  # A synthetic motion, not a record or a standard waveform. For a record: {file: PATH}
  level-2: {seed: 1, match: jra-type-2-I}
outputs:
  girder: {node: G2-4, displacement: ux}
  girder_acceleration: {node: G2-4, acceleration: ux}
  base_shear: {base_shear: ux}
  P1_upper_moment: {element: P1-upper, force: rz}
  P1_upper_rotation: {element: P1-upper, deformation: rz}
  P1_lower_moment: {element: P1-lower, force: rz}
  P1_lower_rotation: {element: P1-lower, deformation: rz}
  P2_upper_moment: {element: P2-upper, force: rz}
  P2_upper_rotation: {element: P2-upper, deformation: rz}
  P2_lower_moment: {element: P2-lower, force: rz}
  P2_lower_rotation: {element: P2-lower, deformation: rz}
  P2_shear: {element: P2-shaft1, end: i, force: uy}
  girder_moment: {element: girder2-8, end: j, force: rz}
analyses:
  dead: {type: static, load: dead}
  modes: {type: modal, count: 6}
  method-1: &push {type: pushover, after: dead, direction: ux, control: G2-4, to: [0.5], step: 0.002, pattern: {girder: 2.0}}
  method-2: {<<: *push, pattern: {girder: 2.0, piers: 2.0, footings: 0.8}}
  quake: {type: history, after: dead, motion: {ux: level-2}, dt: 0.005, damping: {type: rayleigh, modes: [1, 3]}}
  comparison: {type: compare}
