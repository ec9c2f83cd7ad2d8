title: Rayleigh damping on the last committed tangent, in a hinge, a bearing and a force-based beam
dimension: 2
nodes: {foot: [0, 0], mid: [0, 4], top: [0, 10], deck: [0, 10]}
masses: {mid: {ux: 60, uy: 60}, top: {ux: 80, uy: 80}, deck: {ux: 600}}
elements:
  hinge: {type: spring, nodes: [foot], ux: 2.0e+6, uy: rigid, rz: {type: bilinear, k: 2.0e+7, fy: 12000, ratio: 0.05}, damping: 0.1}
  lower: {type: beam, nodes: [foot, mid], section: {E: 2.0e+7, A: 8, bending_z: {type: bilinear, k: 3.0e+7, fy: 11000, ratio: 0.1}}}
  upper: {type: beam, nodes: [mid, top], section: {E: 2.0e+7, A: 8, Iz: 1}}
  bearing: {type: spring, nodes: [top, deck], ux: {type: bilinear, k: 6.0e+4, fy: 900, ratio: 0.15}}
motions: {quake: {seed: 1, match: jra-type-2-I, duration: 10, scale: 0.6}}
outputs:
  deck: {node: deck, displacement: ux}
  rotation: {element: hinge, deformation: rz}
  moment: {element: hinge, force: rz}
  bearing: {element: bearing, force: ux}
analyses:
  tangent: {type: history, motion: {ux: quake}, dt: 0.005, damping: {type: rayleigh, mass: 0.2, stiffness: 0.004, tangent: true}}
  apart:
    type: history
    motion: {ux: quake}
    dt: 0.005
    damping: {type: rayleigh, mass: 0.2, stiffness: 0.004, tangent: true, dashpots: {elements: [hinge], period: 0.2}}
