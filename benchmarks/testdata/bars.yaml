title: Two braced posts whose tops are tied, with bars that yield
dimension: 2
nodes: {a: [0, 0], b: [0, 4], c: [3, 0], d: [10, 0], e: [10, 5]}
supports: {a: fixed, c: fixed, d: fixed}
weights: {b: 300, e: 200}
elements:
  left: {type: beam, nodes: [a, b], section: {E: 2.0e+8, A: 0.01, Iz: 1.0e-4}}
  right: {type: beam, nodes: [d, e], section: {E: 2.0e+8, A: 0.01, Iz: 2.0e-4}}
  brace: {type: truss, nodes: [c, b], area: 2.0e-4, law: {type: menegotto-pinto, E: 2.0e+8, fy: 2.0e+5, ratio: 0.02}}
  tie: {type: tie, nodes: [b, e], freedoms: [ux]}
member_loads: {wind: {left: {ux: 2}}}
combinations: {both: {dead: 1.2, wind: 1.5}}
motions: {pulse: {file: pulse.txt, units: g, dt: 0.05}}
outputs:
  sway: {node: e, displacement: ux}
  brace: {element: brace, force: ux}
  foot: {element: left, end: i, force: rz}
analyses:
  both: {type: static, load: both, steps: 2}
  push: {type: pushover, after: both, direction: ux, control: e, to: [0.04, -0.03], step: 0.002}
  quake: {type: history, after: both, motion: {ux: pulse}, dt: 0.005, duration: 2, damping: {type: rayleigh, mass: 0.2, stiffness: 0.002}}
