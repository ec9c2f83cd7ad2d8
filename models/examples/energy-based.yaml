format: 1
title: Energy-based estimates for an isolated pier (the published table 2.4.5), and beside time histories
laws:
  bearing: {type: bilinear, k: 37900, fy: 583.66, ratio: 0.196}
motions:
  # A synthetic motion, not a record or a standard waveform. For a record: {file: PATH}
  inland: {seed: 1, match: jra-type-2-I, duration: 20}
analyses:
  # The pier yields at 4312 kN times the factor in the name.
  factor-0.35: &pier
    {type: energy-isolated, weight: 6570, pier_weight: 1937, footing_weight: 1134, bearing: bearing, velocity: 2.12, alpha: 2, pier_yield: 1509.2}
  factor-0.38: {<<: *pier, pier_yield: 1638.56}
  factor-0.40: {<<: *pier, pier_yield: 1724.8}
  factor-0.42: {<<: *pier, pier_yield: 1811.04}
  factor-0.45: {<<: *pier, pier_yield: 1940.4}
  isolated:
    {type: energy-isolated, weight: 6570, pier_weight: 1937, bearing: bearing, pier_yield: 1940, pier_stiffness: 160000, motion: inland, kind: type-2}
  single: {type: energy-based, weight: 6570, law: {type: bilinear, k: 54000, fy: 2628, ratio: 0}, motion: inland, kind: type-2}
