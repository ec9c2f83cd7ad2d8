format: 1
title: Capacity design of a pier with a hinge at each end (the published example 2.5.4)
analyses:
  # The publication's numbers have no units.
  pier:
    type: capacity-design
    height: 10
    hinges: [{required: 1200, nominal: 1600}, {required: 600, nominal: 1066}]
    flexure_factor: 0.75
    overstrength: 1.4
    shear_factor: 0.85
