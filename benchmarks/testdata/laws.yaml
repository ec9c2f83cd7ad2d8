title: Every law that is exported, on one freedom, under names that Tcl or CSV would act on
dimension: 2
nodes: {"[exit 3] $x {\\": [0, 0]}
supports: {"[exit 3] $x {\\": [uy, rz]}
masses: {"[exit 3] $x {\\": {ux: 40}}
loads: {pull: {"[exit 3] $x {\\": {ux: 1}}}
elements:
  "rig\nexit 4": {type: spring, nodes: &tip ["[exit 3] $x {\\"], ux: 9000}
  falling: {type: spring, nodes: *tip, ux: {type: bilinear, k: 3000, fy: 20, ratio: -0.05}}
  clough: {type: spring, nodes: *tip, ux: {type: clough, yield: [0.005, 20], ultimate: [0.03, 26], negative: {yield: [0.005, 20], ultimate: [0.02, 20]}}}
  trilinear: {type: spring, nodes: *tip, ux: {type: trilinear, crack: [0.002, 10], yield: [0.01, 25], ultimate: [0.05, 30]}}
  multilinear: {type: spring, nodes: *tip, ux: {type: multilinear, points: [[0.01, 10], [0.02, 12], [0.03, 30]], negative: [[0.005, 5], [0.02, 8]]}}
  hook: {type: spring, nodes: *tip, ux: {type: hook, k: 5000, gap: 0.015}}
  steel: {type: spring, nodes: *tip, ux: {type: menegotto-pinto, E: 2000, fy: 15, ratio: 0.02, r0: 15, cr1: 0.9, cr2: 0.2}}
  parallel:
    type: spring
    nodes: *tip
    angle: 180
    ux: {type: parallel, laws: [{type: gap, k: 4000, gap: 0.01}, {type: viscous, c: 30, exponent: 0.6}, 500]}
motions: {pulse: {file: pulse.txt, units: g, dt: 0.1}}
outputs:
  "変位 \"x\", $y }": {node: "[exit 3] $x {\\", displacement: ux}
  "=a": {node: "[exit 3] $x {\\", acceleration: ux}
  "𠮷": {element: falling, force: ux}
  clough: {element: clough, force: ux}
  trilinear: {element: trilinear, force: ux}
  multilinear: {element: multilinear, force: ux}
  hook: {element: hook, force: ux}
  steel: {element: steel, force: ux}
  parallel: {element: parallel, force: ux}
  turned: {element: parallel, deformation: ux}
  shear: {base_shear: ux}
analyses:
  "~繰返し [1] {$x": {type: pushover, direction: ux, control: "[exit 3] $x {\\", load: pull, to: [0.004, -0.012, 0.04, 0.01, 0.03, -0.05, 0.02, -0.01, 0.06, 0], step: 0.001}
  shake: {type: history, motion: {ux: pulse}, dt: 0.004, duration: 1.5, beta: 0.3025, gamma: 0.6, damping: {type: rayleigh, mass: 0.2, stiffness: 0.002, exclude: [clough]}}
