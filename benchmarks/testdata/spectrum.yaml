title: Every kind of output of a spectrum analysis
dimension: 2
nodes: {a: [0, 0], b: [0, 8], c: [1, 16], d: [6, 16]}
weights: {b: 2000, c: 1500, d: 800}
sections: {pier: {E: 2.5e+7, A: 3, Iz: 0.8, weight: 70}}
elements:
  soil: {type: spring, nodes: [a], ux: 1.0e+6, uy: rigid, rz: 2.0e+7}
  ab: {type: beam, nodes: [a, b], section: pier}
  bc: {type: beam, nodes: [b, c], section: pier}
  arm: {type: rigid, nodes: [c, d]}
outputs:
  tip: {node: d, displacement: uy}
  "top, along": {node: c, acceleration: ux}
  moment: {element: ab, end: i, force: rz}
  soil: {element: soil, force: ux}
  shear: {base_shear: ux}
analyses:
  dead: {type: static, load: dead}
  design: {type: spectrum, after: dead, direction: ux, count: 4, damping: 0.05, spectrum: [[0.1, 8], [0.5, 12], [3, 2]]}
  again: {type: static, after: design, load: dead}
