title: A corotational column, and a rigid body that turns on a pin, in millimetres
units: {force: N, length: mm}
dimension: 2
nodes: {a: [0, 0], m: [0, 2000], b: [0, 4000], c: [5000, 4000], d: [5000, 0], e: [6000, 2500]}
supports: {a: fixed}
weights: {b: 200000, c: 100000, e: 50000}
sections:
  column: {E: 200000, A: 8000, Iz: 6.0e+7}
  girder: {E: 200000, A: 8000, Iz: 2.0e+8, weight: 2}
elements:
  lower: {type: beam, nodes: [a, m], section: column, geometry: corotational}
  upper: {type: beam, nodes: [m, b], section: column, geometry: corotational}
  girder: {type: beam, nodes: [b, c], section: girder, release: {j: [rz]}}
  wall: {type: rigid, nodes: [c, e, d]}
  pin: {type: spring, nodes: [d], ux: rigid, uy: rigid, rz: 4.0e+9}
motions: {pulse: {file: pulse.txt, units: g, dt: 0.1}}
outputs:
  sway: {node: b, displacement: ux}
  rise: {node: e, acceleration: uy}
  axial: {element: lower, end: j, force: ux}
  base: {element: lower, end: i, force: rz}
  moment: {element: girder, end: i, force: rz}
  shear: {base_shear: ux}
analyses:
  dead: {type: static, load: dead}
  modes: {type: modal, after: dead, count: 8}
  push: {type: pushover, after: dead, direction: ux, control: b, steps: 10}
  shake: {type: history, after: dead, motion: {ux: pulse}, dt: 0.005, duration: 0.6, damping: {type: rayleigh, mass: 0.3, stiffness: 0.003}}
