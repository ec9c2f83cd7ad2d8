format: 1
title: Displacement-based design of a circular pier (the published table 2.3.1, and a whole design)
analyses:
  # The last trials of the publication. Its spectrum is only a figure, so the periods
  # read from it are given. It does not state the hoop bar. By section analysis, its
  # first pier has only 76% of the design moment, so that one check fails.
  drift-1.5: &pier
    type: displacement-based
    weight: 11400
    axial: 3570
    height: 10
    fc: 24 MPa
    Ec: 30 GPa
    fy: SD295
    cover: 0.1
    hoop: D22
    drift: 0.015
    period: 1.13
    yield_displacement: 0.045
    diameter: 2.8
    bar: D41
    steel_ratio: 0.016
    neutral_axis: 0.565
  drift-3.0: {<<: *pier, drift: 0.03, period: 2.68, yield_displacement: 0.0468, diameter: 2, bar: D38, steel_ratio: 0.021, neutral_axis: 0.527}
  # From a spectrum to the diameter, the bars and the hoops.
  design:
    type: displacement-based
    weight: 11400
    axial: 3570
    height: 10
    drift: 0.025
    spectrum: jra-type-1-I
    diameter: [1.6, 2, 2.4, 2.8]
    fc: 24 MPa
    fy: SD345
    cover: 0.1
    bar: D41
    hoop: D22
