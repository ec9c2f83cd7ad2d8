# The five-span rigid frame of section 2.6 of the committee report on the ductility design of bridges by
# Hoshikuma, Matsuda, Yabe and Unjoh. Its drawings are lost, so this frame is fitted to the printed
# periods and to the static columns of table 2.6.1. Nothing in it is fitted to the dynamic results.
format: 1
title: Pushover against time history on a rigid frame
dimension: 2
motions:
  # Synthetic: no record, and no standard waveform. The study used the Japan Road Association's standard
  # wave II-I-1, which cannot be shipped. With your own copy of it, in gal at 0.01 s, write instead:
  #   wave: {file: II-I-1.csv, units: gal, dt: 0.01}
  # The hinges then first yield within 0.1 s of the printed 4.89, 5.36 and 6.66 s.
  wave: {seed: 1, match: jra-type-2-I, duration: 20}
analyses:
  dead: {type: static, load: dead}
  modes: {type: modal, count: 6}
  method-1: &push {type: pushover, after: dead, direction: ux, control: G2-2, to: [0.6], step: 0.002, pattern: {girder: 2}}
  method-2: {<<: *push, pattern: {girder: 2, piers: 2, footings: 0.8}}
  quake: {type: history, after: dead, motion: {ux: wave}, dt: 0.005, duration: 20, damping: {type: rayleigh, modes: [1, 3]}}
  comparison: {type: compare, spectrum: jra-type-2-I}
groups: {girder: [G*], piers: [P*], footings: [F*]}
supports: {G0-0: [uy], G5-0: [uy]}
weights: {F1: 12000, F2: 12000, F3: 12000, F4: 12000}
laws:                                # of the hinges, and of the shafts; P1 and P4 are short, P2 and P3 tall
  short-foot: {type: takeda, crack: [0.00012219, 49438.8], yield: [0.00150262, 164796], ultimate: [0.0375655, 169740]}
  short-head: {type: takeda, crack: [0.000147202, 59558.6], yield: [0.0018102, 198529], ultimate: [0.0452549, 204485]}
  tall-foot: {type: takeda, crack: [0.000139132, 34298.4], yield: [0.00171096, 114328], ultimate: [0.0427741, 117758]}
  tall-head: {type: takeda, crack: [0.000148902, 36706.8], yield: [0.0018311, 122356], ultimate: [0.0457776, 126027]}
  short-low: {type: takeda, crack: [8.14601e-05, 49438.8], yield: [0.00139616, 214235], ultimate: [0.0250437, 220662]}
  short-high: {type: takeda, crack: [9.81346e-05, 59558.6], yield: [0.00168194, 258087], ultimate: [0.03017, 265830]}
  tall-low: {type: takeda, crack: [9.27549e-05, 34298.4], yield: [0.00158974, 148626], ultimate: [0.0285161, 153085]}
  tall-high: {type: takeda, crack: [9.9268e-05, 36706.8], yield: [0.00170137, 159063], ultimate: [0.0305184, 163835]}
sections:
  girder: {E: 3.1e+7, A: 10, Iz: 38.7824, weight: 280}
  short-low: {E: 2.65e+7, A: 18, bending_z: short-low, weight: 500.385}
  short-high: {E: 2.65e+7, A: 18, bending_z: short-high, weight: 500.385}
  tall-low: {E: 2.65e+7, A: 18, bending_z: tall-low, weight: 500.385}
  tall-high: {E: 2.65e+7, A: 18, bending_z: tall-high, weight: 500.385}
nodes: {
  G0-0: [0, 0], G0-1: [12.5, 0], G0-2: [25, 0], G0-3: [37.5, 0],
  G1-0: [50, 0], G1-1: [70, 0], G1-2: [90, 0], G1-3: [110, 0],
  G2-0: [130, 0], G2-1: [150, 0], G2-2: [170, 0], G2-3: [190, 0],
  G3-0: [210, 0], G3-1: [230, 0], G3-2: [250, 0], G3-3: [270, 0],
  G4-0: [290, 0], G4-1: [302.5, 0], G4-2: [315, 0], G4-3: [327.5, 0], G5-0: [340, 0],
  P1-head: [50, -2], P1-t1: [50, -2.75], P1-t2: [50, -2.75], P1-6: [50, -3.5], P1-5: [50, -7.18752],
  P1-4: [50, -10.875], P1-3: [50, -14.5626], P1-2: [50, -18.2501], P1-1: [50, -21.9376], P1-0: [50, -25.6251],
  P1-b2: [50, -26.3751], P1-b1: [50, -26.3751], F1: [50, -28.6251], F1s: [50, -30.1251],
  P2-head: [130, -2], P2-t1: [130, -2.75], P2-t2: [130, -2.75], P2-6: [130, -3.5], P2-5: [130, -8.79725],
  P2-4: [130, -14.0945], P2-3: [130, -19.3918], P2-2: [130, -24.689], P2-1: [130, -29.9863], P2-0: [130, -35.2835],
  P2-b2: [130, -36.0335], P2-b1: [130, -36.0335], F2: [130, -38.2835], F2s: [130, -39.7835],
  P3-head: [210, -2], P3-t1: [210, -2.75], P3-t2: [210, -2.75], P3-6: [210, -3.5], P3-5: [210, -8.79725],
  P3-4: [210, -14.0945], P3-3: [210, -19.3918], P3-2: [210, -24.689], P3-1: [210, -29.9863], P3-0: [210, -35.2835],
  P3-b2: [210, -36.0335], P3-b1: [210, -36.0335], F3: [210, -38.2835], F3s: [210, -39.7835],
  P4-head: [290, -2], P4-t1: [290, -2.75], P4-t2: [290, -2.75], P4-6: [290, -3.5], P4-5: [290, -7.18752],
  P4-4: [290, -10.875], P4-3: [290, -14.5626], P4-2: [290, -18.2501], P4-1: [290, -21.9376], P4-0: [290, -25.6251],
  P4-b2: [290, -26.3751], P4-b1: [290, -26.3751], F4: [290, -28.6251], F4s: [290, -30.1251]}
elements:
  girder1: &girder {type: beam, section: girder, damping: 0.03, nodes: [G0-0, G0-1]}
  girder2: {<<: *girder, nodes: [G0-1, G0-2]}
  girder3: {<<: *girder, nodes: [G0-2, G0-3]}
  girder4: {<<: *girder, nodes: [G0-3, G1-0]}
  girder5: {<<: *girder, nodes: [G1-0, G1-1]}
  girder6: {<<: *girder, nodes: [G1-1, G1-2]}
  girder7: {<<: *girder, nodes: [G1-2, G1-3]}
  girder8: {<<: *girder, nodes: [G1-3, G2-0]}
  girder9: {<<: *girder, nodes: [G2-0, G2-1]}
  girder10: {<<: *girder, nodes: [G2-1, G2-2]}
  girder11: {<<: *girder, nodes: [G2-2, G2-3]}
  girder12: {<<: *girder, nodes: [G2-3, G3-0]}
  girder13: {<<: *girder, nodes: [G3-0, G3-1]}
  girder14: {<<: *girder, nodes: [G3-1, G3-2]}
  girder15: {<<: *girder, nodes: [G3-2, G3-3]}
  girder16: {<<: *girder, nodes: [G3-3, G4-0]}
  girder17: {<<: *girder, nodes: [G4-0, G4-1]}
  girder18: {<<: *girder, nodes: [G4-1, G4-2]}
  girder19: {<<: *girder, nodes: [G4-2, G4-3]}
  girder20: {<<: *girder, nodes: [G4-3, G5-0]}
  P1-joint: {type: rigid, nodes: [G1-0, P1-head, P1-t1]}
  P1-upper: &hinge {type: spring, ux: rigid, uy: rigid, damping: 0.02, nodes: [P1-t2, P1-t1], rz: short-head}
  P1-upper-zone: {type: rigid, nodes: [P1-t2, P1-6]}
  P1-shaft6: &shaft {type: beam, points: 3, damping: 0.02, nodes: [P1-5, P1-6], section: short-high}
  P1-shaft5: {<<: *shaft, nodes: [P1-4, P1-5], section: short-high}
  P1-shaft4: {<<: *shaft, nodes: [P1-3, P1-4], section: short-high}
  P1-shaft3: {<<: *shaft, nodes: [P1-2, P1-3], section: short-low}
  P1-shaft2: {<<: *shaft, nodes: [P1-1, P1-2], section: short-low}
  P1-shaft1: {<<: *shaft, nodes: [P1-0, P1-1], section: short-low}
  P1-lower-zone: {type: rigid, nodes: [P1-b2, P1-0]}
  P1-lower: {<<: *hinge, nodes: [P1-b1, P1-b2], rz: short-foot}
  P1-footing: {type: rigid, nodes: [F1, P1-b1, F1s]}
  P1-soil: &soil {type: spring, ux: 8.0e+6, uy: 2.5e+7, rz: 5.04763e+8, damping: 0.1, nodes: [F1s]}
  P2-joint: {type: rigid, nodes: [G2-0, P2-head, P2-t1]}
  P2-upper: {<<: *hinge, nodes: [P2-t2, P2-t1], rz: tall-head}
  P2-upper-zone: {type: rigid, nodes: [P2-t2, P2-6]}
  P2-shaft6: {<<: *shaft, nodes: [P2-5, P2-6], section: tall-high}
  P2-shaft5: {<<: *shaft, nodes: [P2-4, P2-5], section: tall-high}
  P2-shaft4: {<<: *shaft, nodes: [P2-3, P2-4], section: tall-high}
  P2-shaft3: {<<: *shaft, nodes: [P2-2, P2-3], section: tall-low}
  P2-shaft2: {<<: *shaft, nodes: [P2-1, P2-2], section: tall-low}
  P2-shaft1: {<<: *shaft, nodes: [P2-0, P2-1], section: tall-low}
  P2-lower-zone: {type: rigid, nodes: [P2-b2, P2-0]}
  P2-lower: {<<: *hinge, nodes: [P2-b1, P2-b2], rz: tall-foot}
  P2-footing: {type: rigid, nodes: [F2, P2-b1, F2s]}
  P2-soil: {<<: *soil, nodes: [F2s]}
  P3-joint: {type: rigid, nodes: [G3-0, P3-head, P3-t1]}
  P3-upper: {<<: *hinge, nodes: [P3-t2, P3-t1], rz: tall-head}
  P3-upper-zone: {type: rigid, nodes: [P3-t2, P3-6]}
  P3-shaft6: {<<: *shaft, nodes: [P3-5, P3-6], section: tall-high}
  P3-shaft5: {<<: *shaft, nodes: [P3-4, P3-5], section: tall-high}
  P3-shaft4: {<<: *shaft, nodes: [P3-3, P3-4], section: tall-high}
  P3-shaft3: {<<: *shaft, nodes: [P3-2, P3-3], section: tall-low}
  P3-shaft2: {<<: *shaft, nodes: [P3-1, P3-2], section: tall-low}
  P3-shaft1: {<<: *shaft, nodes: [P3-0, P3-1], section: tall-low}
  P3-lower-zone: {type: rigid, nodes: [P3-b2, P3-0]}
  P3-lower: {<<: *hinge, nodes: [P3-b1, P3-b2], rz: tall-foot}
  P3-footing: {type: rigid, nodes: [F3, P3-b1, F3s]}
  P3-soil: {<<: *soil, nodes: [F3s]}
  P4-joint: {type: rigid, nodes: [G4-0, P4-head, P4-t1]}
  P4-upper: {<<: *hinge, nodes: [P4-t2, P4-t1], rz: short-head}
  P4-upper-zone: {type: rigid, nodes: [P4-t2, P4-6]}
  P4-shaft6: {<<: *shaft, nodes: [P4-5, P4-6], section: short-high}
  P4-shaft5: {<<: *shaft, nodes: [P4-4, P4-5], section: short-high}
  P4-shaft4: {<<: *shaft, nodes: [P4-3, P4-4], section: short-high}
  P4-shaft3: {<<: *shaft, nodes: [P4-2, P4-3], section: short-low}
  P4-shaft2: {<<: *shaft, nodes: [P4-1, P4-2], section: short-low}
  P4-shaft1: {<<: *shaft, nodes: [P4-0, P4-1], section: short-low}
  P4-lower-zone: {type: rigid, nodes: [P4-b2, P4-0]}
  P4-lower: {<<: *hinge, nodes: [P4-b1, P4-b2], rz: short-foot}
  P4-footing: {type: rigid, nodes: [F4, P4-b1, F4s]}
  P4-soil: {<<: *soil, nodes: [F4s]}
