format: 1
title: Ground type, pile springs and natural period of a pier, by formula and by eigenvalue
dimension: 2
nodes: {sole: [0, 0], footing: [0, 1], base: [0, 2], middle: [0, 7], top: [0, 12], girder: [0, 12]}
weights: {girder: 6500, footing: 2000}
sections:
  pier: {E: 2.5e+7, A: 8, Iz: 2.7, weight: 196}
elements:
  # The springs of the analysis footing, below.
  soil: {type: spring, nodes: [sole], ux: 5.54e+6, uy: 1.66e+7, rz: 8.86e+7}
  footing: {type: rigid, nodes: [sole, footing, base]}
  lower: {type: beam, nodes: [base, middle], section: pier}
  upper: {type: beam, nodes: [middle, top], section: pier}
  bearing: {type: spring, nodes: [top, girder], ux: rigid, uy: rigid}
supports: {girder: [rz]}
analyses:
  piles:
    type: site
    zone: A2
    boring:
      water_table: 2
      layers:
        - {soil: clay, thickness: 2, N: 1, qu: 15, unit_weight: 15}
        - {soil: sand, thickness: 6, N: 8, DE: 0.33, unit_weight: 18}
        - {soil: clay, thickness: 10, N: 6, unit_weight: 17}
        - {soil: sand, thickness: 6, N: 25, unit_weight: 19}
        - {soil: sand, thickness: 4, N: 50, unit_weight: 20}
    foundation: {type: piles, method: cast-in-place, depth: 2, length: 24, diameter: 1.2, E: 2.5e+7, x: [-3, 0, 3], z: [-3, 0, 3]}
  footing:
    type: site
    boring:
      layers:
        - {soil: sand, thickness: 3, N: 15, unit_weight: 18}
        - {soil: soft-rock, thickness: 10, Vs: 400, unit_weight: 20}
    foundation: {type: spread, depth: 3, size: [8, 8]}
  caisson:
    type: site
    foundation: {type: caisson, force: 1000, under_force: [4.0e-4, 2.0e-5], moment: 10000, under_moment: [2.0e-4, 2.5e-5]}
  on-piles: &pier
    {type: column-period, site: piles, weight: 6500, pier_weight: 1960, height: 10, EI: 6.75e+7, footing_weight: 2000, footing_height: 2}
  on-footing: {<<: *pier, site: footing}
  frame: {type: frame-period}
  bearings: {type: bearing-restraints, fixed: bearing}
