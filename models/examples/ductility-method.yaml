format: 1
title: The Japanese ductility method for an RC pier, and for a portal frame from its pushover
dimension: 2
nodes: {ground1: [0, 0], foot1: [0, 0], head1: [0, 8], beam1: [0, 8], ground2: [10, 0], foot2: [10, 0], head2: [10, 8], beam2: [10, 8]}
supports: {ground1: fixed, ground2: fixed}
weights: {beam1: 3500, beam2: 3500}
laws:
  hinge: {type: takeda, yield: [0.001, 11000], ultimate: [0.03, 11100]}
sections:
  wall:
    type: rc
    depth: 2.2
    width: 5
    cover: 0.12
    fc: 24 MPa
    bars: [{size: D32, spacing: 0.125}, {size: D32, spacing: 0.25, cover: 0.22}]
    hoops: {size: D22, spacing: 0.15, length: 0.96}
    axial: 9000
    height: 10
  column: {E: 2.5e+7, A: 3.2, Iz: 0.35}
  beam: {E: 2.5e+7, A: 4, Iz: 2}
elements:
  foot1: &hinge {type: spring, nodes: [ground1, foot1], ux: rigid, uy: rigid, rz: hinge}
  head1: {<<: *hinge, nodes: [head1, beam1]}
  foot2: {<<: *hinge, nodes: [ground2, foot2]}
  head2: {<<: *hinge, nodes: [head2, beam2]}
  column1: {type: beam, nodes: [foot1, head1], section: column}
  column2: {type: beam, nodes: [foot2, head2], section: column}
  beam: {type: beam, nodes: [beam1, beam2], section: beam}
analyses:
  pier: {type: ductility-method, edition: 2012, ground: II, zone: B2, section: wall, weight: 6300, pier_weight: 2700}
  dead: {type: static, load: dead}
  push: {type: pushover, after: dead, direction: ux, control: beam1, to: [0.5], step: 0.002, until: ultimate}
  period: {type: frame-period, stiffness: yield}
  frame:
    type: ductility-method
    edition: 2002
    ground: II
    weight: 7000
    pier_weight: 0
    height: 8
    period: period
    type-2: {pushover: push}
    piers: {elements: column*, shear: [3900, 4200, 4500]}
  hierarchy:
    type: capacity-design
    pushover: push
    overstrength: 1.3
    members: {elements: beam, shear_strength: 3600, moment_strength: 17000}
