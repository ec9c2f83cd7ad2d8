title: Beams of every kind in space, with sloping members and loads along them
dimension: 3
nodes: {a: [0, 0, 0], b: [0.5, 6, 0.3], c: [8, 6.5, 1], d: [8, 0, 1], e: [8, 6.5, 7], f: [8, 0, 7], g: [8, 0, 7], h: [12, 0, 4]}
supports: {a: fixed, d: fixed, g: fixed, h: [ux, uy, uz]}
weights: {b: 900, c: 700, e: 500}
masses: {c: {ry: 30}}
laws:
  concrete: {type: kent-park, peak: [0.002, 30000], residual: [0.02, 25000]}
  bar: {type: parallel, laws: [{type: bilinear, k: 1.9e+8, fy: 330000, ratio: 0.01}, 1.0e+7]}
  bend: {type: bilinear, k: 2.0e+5, fy: 500, ratio: 0.2}
sections:
  fibre:
    {GJ: 1.0e+5, weight: 12, fibres: [{law: concrete, y: [-0.3, 0.45], z: [-0.25, 0.35], cells: [6, 6]},
     {law: bar, area: 0.002, from: [-0.25, -0.2], to: [-0.25, 0.3], count: 3}, {law: bar, area: 0.002, from: [0.4, -0.2], to: [0.4, 0.3], count: 3}]}
  curved: {E: 3.0e+7, A: 0.3, bending_z: bend, Iy: 0.008, G: 1.2e+7, J: 0.01, weight: 8}
  deep: {E: 3.0e+7, A: 0.4, Iz: 0.03, Iy: 0.01, G: 1.2e+7, J: 0.01, Asy: 0.02, Asz: 0.05, weight: 10}
  plain: {E: 3.0e+7, A: 0.4, Iz: 0.02, Iy: 0.01, G: 1.2e+7, J: 0.01, weight: 30}
elements:
  ab: {type: beam, nodes: [a, b], section: fibre, geometry: p-delta, points: 4, y_axis: [1, 0, 0.5], damping: 0.02}
  bc: {type: beam, nodes: [b, c], section: deep, damping: 0.03}
  cd: {type: beam, nodes: [c, d], section: curved, damping: 0.02}
  ce: {type: beam, nodes: [c, e], section: plain, release: {i: [ry], j: [rz, rx]}, damping: 0.05}
  fe: {type: beam, nodes: [f, e], section: plain, geometry: p-delta, damping: 0.05}
  pin: {type: spring, nodes: [g, f], ux: rigid, uy: rigid, uz: 2.0e+5, rx: 1.0e+5, ry: rigid, rz: bend, angle: 90, damping: 0.1}
  stay: {type: truss, nodes: [h, e], section: {E: 2.0e+8, A: 0.0005, weight: 1}, damping: 0.01}
loads: {wind: {b: {uz: 20, rx: 5}}}
member_loads: {wind: {bc: {ux: 2, uz: 3}, fe: {ux: -4, uy: 1, axes: local}}}
motions: {pulse: {file: pulse.txt, units: g, dt: 0.1, scale: 0.7}}
outputs:
  ux: {node: b, displacement: ux}
  ry: {node: c, displacement: ry}
  az: {node: e, acceleration: uz}
  ab_axial_i: {element: ab, end: i, force: ux}
  ab_axial_j: {element: ab, end: j, force: ux}
  ab_shear: {element: ab, end: i, force: uz}
  ab_moment: {element: ab, end: i, force: rz}
  bc_moment: {element: bc, end: j, force: ry}
  cd_moment: {element: cd, end: j, force: rz}
  ce_shear: {element: ce, end: i, force: uy}
  fe_axial: {element: fe, end: j, force: ux}
  fe_shear: {element: fe, end: j, force: uy}
  pin: {element: pin, force: rz}
  slide: {element: pin, deformation: uz}
  stay: {element: stay, force: ux}
  stretch: {element: stay, deformation: ux}
  shear_y: {base_shear: uy}
  shear_z: {base_shear: uz}
analyses:
  dead: {type: static, load: dead, steps: 2}
  modes: {type: modal, after: dead, count: 4}
  wind: {type: static, after: modes, load: wind, steps: 3}
  push: {type: pushover, after: wind, direction: ux, control: b, to: [0.1, -0.05], step: 0.005}
  yielded: {type: modal, after: push, count: 3}
  shake: {type: history, after: wind, motion: {ux: pulse, uy: pulse, uz: pulse}, dt: 0.005, duration: 1.2, damping: {type: element, mode: 1}}
