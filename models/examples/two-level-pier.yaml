format: 1
title: Deformation check of a two-level pier (the published example, and all ten steps)
units: {force: tf, length: cm}
analyses:
  # The publication gives the results of steps 1 to 8, not their inputs.
  published:
    type: two-level-pier
    periods: [0.93, 0.44]
    input: 0.1
    upper: {ductility: 2.65, response: 1.12, allowable: 8.04}
    lower: {ductility: 1, response: 2.33, allowable: 37.86}
    coefficient: [0.85, 1.1, 1.0, 1.3, 0.2]
  ten-steps:
    type: two-level-pier
    upper:
      {weight: 1200, height: 1200, columns: 2, ends: fixed, bending: {crack: [1.0e-6, 9.0e+4], yield: [1.0e-5, 3.0e+5], ultimate: [2.0e-4, 3.8e+5]}}
    lower:
      {weight: 4000, height: 2500, columns: 2, ends: fixed, bending: {crack: [4.0e-7, 9.0e+5], yield: [4.0e-6, 3.0e+6], ultimate: [6.0e-5, 3.6e+6]}}
    # These values only show the form: period and displacement, at a ground coefficient of 0.1.
    input: 0.1
    displacements:
      - {damping: 0.02, rows: [[0.1, 0.07], [0.5, 1.8], [1, 4], [3, 9]]}
      - {damping: 0.2, rows: [[0.1, 0.04], [0.5, 0.9], [1, 2], [3, 5]]}
    coefficient: 0.24
