format: 1
title: Frequency, girder travel and tower moment of cable-stayed bridges (the two published examples)
units: {force: tf, length: m}
spectra:
  type-1: {type: jra, motion: type-1, ground: II, edition: 1996}
analyses:
  # Example 1. AL is free, KS has springs at the ends, KT at the towers; S2 has intermediate piers.
  AL: &long
    type: cable-stayed
    main_span: 600
    side_span: 280
    girder: {E: 2.1e+7, I: 1.969, weight: 20}
    tower: {E: 2.1e+7, I: 7.187, weight: 10.55, height: 144, stay_range: 52, shafts: 4}
    spectrum: type-1
  KS: &ends {<<: *long, springs: {at: ends, count: 2, stiffness: 1250}}
  KT: &towers {<<: *long, springs: {at: towers, count: 2, stiffness: 1250, height: 24}}
  ALS2: {<<: *long, side_supports: intermediate}
  KSS2: {<<: *ends, side_supports: intermediate}
  KTS2: {<<: *towers, side_supports: intermediate}
  # The springs' height is not printed. The girder is at 24 m, but the printed moments fit 20 m.
  KT-20: &lower {<<: *long, springs: {at: towers, count: 2, stiffness: 1250, height: 20}}
  KTS2-20: {<<: *lower, side_supports: intermediate}
  # Example 2. Its stay range is only in a figure: this one is fitted to the free case.
  short-AL: &short
    type: cable-stayed
    main_span: 300
    side_span: 140
    girder: {E: 2.1e+7, I: 1.3, weight: 15}
    tower: {E: 2.1e+7, I: 2.692, weight: 5.369, height: 83.25, stay_range: 24, shafts: 4}
    spectrum: type-1
  short-500KS: {<<: *short, springs: {at: ends, count: 2, stiffness: 250}}
  short-1000KS: {<<: *short, springs: {at: ends, count: 2, stiffness: 500}}
  short-1500KS: {<<: *short, springs: {at: ends, count: 2, stiffness: 750}}
  short-2000KS: {<<: *short, springs: {at: ends, count: 2, stiffness: 1000}}
  short-500KT: {<<: *short, springs: {at: towers, count: 2, stiffness: 250, height: 20}}
  short-1000KT: {<<: *short, springs: {at: towers, count: 2, stiffness: 500, height: 20}}
  short-1500KT: {<<: *short, springs: {at: towers, count: 2, stiffness: 750, height: 20}}
  short-2000KT: {<<: *short, springs: {at: towers, count: 2, stiffness: 1000, height: 20}}
