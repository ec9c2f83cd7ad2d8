format: 1
title: Force-based design of a pier by the equal-energy and equal-displacement rules
analyses:
  equal-energy: &pier {type: force-based, weight: 6500, period: 0.8, spectrum: jra-type-2-II, ductility: 5, capacity: 4200}
  equal-displacement: {<<: *pier, rule: equal-displacement}
