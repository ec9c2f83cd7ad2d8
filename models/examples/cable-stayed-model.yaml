format: 1
title: The cable-stayed estimate beside a frame model by CQC, with an assumed layout of stays
units: {force: tf, length: m}
dimension: 2
nodes:
  G0: [0, 24]
  G1: [20, 24]
  G2: [40, 24]
  G3: [60, 24]
  G4: [80, 24]
  G5: [100, 24]
  G6: [120, 24]
  G7: [140, 24]
  G8: [160, 24]
  G9: [180, 24]
  G10: [200, 24]
  G11: [220, 24]
  G12: [240, 24]
  G13: [260, 24]
  G14: [280, 24]
  G15: [300, 24]
  G16: [320, 24]
  G17: [340, 24]
  G18: [360, 24]
  G19: [380, 24]
  G20: [400, 24]
  G21: [420, 24]
  G22: [440, 24]
  G23: [460, 24]
  G24: [480, 24]
  G25: [500, 24]
  G26: [520, 24]
  G27: [540, 24]
  G28: [560, 24]
  G29: [580, 24]
  G30: [600, 24]
  G31: [620, 24]
  G32: [640, 24]
  G33: [660, 24]
  G34: [680, 24]
  G35: [700, 24]
  G36: [720, 24]
  G37: [740, 24]
  G38: [760, 24]
  G39: [780, 24]
  G40: [800, 24]
  G41: [820, 24]
  G42: [840, 24]
  G43: [860, 24]
  G44: [880, 24]
  G45: [900, 24]
  G46: [920, 24]
  G47: [940, 24]
  G48: [960, 24]
  G49: [980, 24]
  G50: [1000, 24]
  G51: [1020, 24]
  G52: [1040, 24]
  G53: [1060, 24]
  G54: [1080, 24]
  G55: [1100, 24]
  G56: [1120, 24]
  G57: [1140, 24]
  G58: [1160, 24]
  L-base: [280, 0]
  L-deck: [280, 24]
  L-anchor1: [280, 92]
  L-anchor2: [280, 96]
  L-anchor3: [280, 100]
  L-anchor4: [280, 104]
  L-anchor5: [280, 108]
  L-anchor6: [280, 112]
  L-anchor7: [280, 116]
  L-anchor8: [280, 120]
  L-anchor9: [280, 124]
  L-anchor10: [280, 128]
  L-anchor11: [280, 132]
  L-anchor12: [280, 136]
  L-anchor13: [280, 140]
  L-anchor14: [280, 144]
  L-low1: [280, 12]
  L-mid1: [280, 41]
  L-mid2: [280, 58]
  L-mid3: [280, 75]
  R-base: [880, 0]
  R-deck: [880, 24]
  R-anchor1: [880, 92]
  R-anchor2: [880, 96]
  R-anchor3: [880, 100]
  R-anchor4: [880, 104]
  R-anchor5: [880, 108]
  R-anchor6: [880, 112]
  R-anchor7: [880, 116]
  R-anchor8: [880, 120]
  R-anchor9: [880, 124]
  R-anchor10: [880, 128]
  R-anchor11: [880, 132]
  R-anchor12: [880, 136]
  R-anchor13: [880, 140]
  R-anchor14: [880, 144]
  R-low1: [880, 12]
  R-mid1: [880, 41]
  R-mid2: [880, 58]
  R-mid3: [880, 75]
supports:
  G0: [uy]
  G58: [uy]
  L-base: fixed
  R-base: fixed
sections:
  girder: {E: 21000000, A: 1.025, Iz: 1.969, weight: 20}
  tower: {E: 21000000, A: 1.92, Iz: 14.374, weight: 21.1}
  stay1: {E: 20000000, A: 0.009, weight: 0.0747}
  backstay: {E: 20000000, A: 0.042, weight: 0.346}
  stay2: {E: 20000000, A: 0.0098462, weight: 0.081723}
  stay3: {E: 20000000, A: 0.010692, weight: 0.088746}
  stay4: {E: 20000000, A: 0.011538, weight: 0.095769}
  stay5: {E: 20000000, A: 0.012385, weight: 0.10279}
  stay6: {E: 20000000, A: 0.013231, weight: 0.10982}
  stay7: {E: 20000000, A: 0.014077, weight: 0.11684}
  stay8: {E: 20000000, A: 0.014923, weight: 0.12386}
  stay9: {E: 20000000, A: 0.015769, weight: 0.13088}
  stay10: {E: 20000000, A: 0.016615, weight: 0.13791}
  stay11: {E: 20000000, A: 0.017462, weight: 0.14493}
  stay12: {E: 20000000, A: 0.018308, weight: 0.15195}
  stay13: {E: 20000000, A: 0.019154, weight: 0.15898}
  stay14: {E: 20000000, A: 0.02, weight: 0.166}
elements:
  girder1: {type: beam, nodes: [G0, G1], section: girder, damping: 0.02}
  girder2: {type: beam, nodes: [G1, G2], section: girder, damping: 0.02}
  girder3: {type: beam, nodes: [G2, G3], section: girder, damping: 0.02}
  girder4: {type: beam, nodes: [G3, G4], section: girder, damping: 0.02}
  girder5: {type: beam, nodes: [G4, G5], section: girder, damping: 0.02}
  girder6: {type: beam, nodes: [G5, G6], section: girder, damping: 0.02}
  girder7: {type: beam, nodes: [G6, G7], section: girder, damping: 0.02}
  girder8: {type: beam, nodes: [G7, G8], section: girder, damping: 0.02}
  girder9: {type: beam, nodes: [G8, G9], section: girder, damping: 0.02}
  girder10: {type: beam, nodes: [G9, G10], section: girder, damping: 0.02}
  girder11: {type: beam, nodes: [G10, G11], section: girder, damping: 0.02}
  girder12: {type: beam, nodes: [G11, G12], section: girder, damping: 0.02}
  girder13: {type: beam, nodes: [G12, G13], section: girder, damping: 0.02}
  girder14: {type: beam, nodes: [G13, G14], section: girder, damping: 0.02}
  girder15: {type: beam, nodes: [G14, G15], section: girder, damping: 0.02}
  girder16: {type: beam, nodes: [G15, G16], section: girder, damping: 0.02}
  girder17: {type: beam, nodes: [G16, G17], section: girder, damping: 0.02}
  girder18: {type: beam, nodes: [G17, G18], section: girder, damping: 0.02}
  girder19: {type: beam, nodes: [G18, G19], section: girder, damping: 0.02}
  girder20: {type: beam, nodes: [G19, G20], section: girder, damping: 0.02}
  girder21: {type: beam, nodes: [G20, G21], section: girder, damping: 0.02}
  girder22: {type: beam, nodes: [G21, G22], section: girder, damping: 0.02}
  girder23: {type: beam, nodes: [G22, G23], section: girder, damping: 0.02}
  girder24: {type: beam, nodes: [G23, G24], section: girder, damping: 0.02}
  girder25: {type: beam, nodes: [G24, G25], section: girder, damping: 0.02}
  girder26: {type: beam, nodes: [G25, G26], section: girder, damping: 0.02}
  girder27: {type: beam, nodes: [G26, G27], section: girder, damping: 0.02}
  girder28: {type: beam, nodes: [G27, G28], section: girder, damping: 0.02}
  girder29: {type: beam, nodes: [G28, G29], section: girder, damping: 0.02}
  girder30: {type: beam, nodes: [G29, G30], section: girder, damping: 0.02}
  girder31: {type: beam, nodes: [G30, G31], section: girder, damping: 0.02}
  girder32: {type: beam, nodes: [G31, G32], section: girder, damping: 0.02}
  girder33: {type: beam, nodes: [G32, G33], section: girder, damping: 0.02}
  girder34: {type: beam, nodes: [G33, G34], section: girder, damping: 0.02}
  girder35: {type: beam, nodes: [G34, G35], section: girder, damping: 0.02}
  girder36: {type: beam, nodes: [G35, G36], section: girder, damping: 0.02}
  girder37: {type: beam, nodes: [G36, G37], section: girder, damping: 0.02}
  girder38: {type: beam, nodes: [G37, G38], section: girder, damping: 0.02}
  girder39: {type: beam, nodes: [G38, G39], section: girder, damping: 0.02}
  girder40: {type: beam, nodes: [G39, G40], section: girder, damping: 0.02}
  girder41: {type: beam, nodes: [G40, G41], section: girder, damping: 0.02}
  girder42: {type: beam, nodes: [G41, G42], section: girder, damping: 0.02}
  girder43: {type: beam, nodes: [G42, G43], section: girder, damping: 0.02}
  girder44: {type: beam, nodes: [G43, G44], section: girder, damping: 0.02}
  girder45: {type: beam, nodes: [G44, G45], section: girder, damping: 0.02}
  girder46: {type: beam, nodes: [G45, G46], section: girder, damping: 0.02}
  girder47: {type: beam, nodes: [G46, G47], section: girder, damping: 0.02}
  girder48: {type: beam, nodes: [G47, G48], section: girder, damping: 0.02}
  girder49: {type: beam, nodes: [G48, G49], section: girder, damping: 0.02}
  girder50: {type: beam, nodes: [G49, G50], section: girder, damping: 0.02}
  girder51: {type: beam, nodes: [G50, G51], section: girder, damping: 0.02}
  girder52: {type: beam, nodes: [G51, G52], section: girder, damping: 0.02}
  girder53: {type: beam, nodes: [G52, G53], section: girder, damping: 0.02}
  girder54: {type: beam, nodes: [G53, G54], section: girder, damping: 0.02}
  girder55: {type: beam, nodes: [G54, G55], section: girder, damping: 0.02}
  girder56: {type: beam, nodes: [G55, G56], section: girder, damping: 0.02}
  girder57: {type: beam, nodes: [G56, G57], section: girder, damping: 0.02}
  girder58: {type: beam, nodes: [G57, G58], section: girder, damping: 0.02}
  towerL1: {type: beam, nodes: [L-base, L-low1], section: tower, damping: 0.02}
  towerL2: {type: beam, nodes: [L-low1, L-deck], section: tower, damping: 0.02}
  towerL3: {type: beam, nodes: [L-deck, L-mid1], section: tower, damping: 0.02}
  towerL4: {type: beam, nodes: [L-mid1, L-mid2], section: tower, damping: 0.02}
  towerL5: {type: beam, nodes: [L-mid2, L-mid3], section: tower, damping: 0.02}
  towerL6: {type: beam, nodes: [L-mid3, L-anchor1], section: tower, damping: 0.02}
  towerL7: {type: beam, nodes: [L-anchor1, L-anchor2], section: tower, damping: 0.02}
  towerL8: {type: beam, nodes: [L-anchor2, L-anchor3], section: tower, damping: 0.02}
  towerL9: {type: beam, nodes: [L-anchor3, L-anchor4], section: tower, damping: 0.02}
  towerL10: {type: beam, nodes: [L-anchor4, L-anchor5], section: tower, damping: 0.02}
  towerL11: {type: beam, nodes: [L-anchor5, L-anchor6], section: tower, damping: 0.02}
  towerL12: {type: beam, nodes: [L-anchor6, L-anchor7], section: tower, damping: 0.02}
  towerL13: {type: beam, nodes: [L-anchor7, L-anchor8], section: tower, damping: 0.02}
  towerL14: {type: beam, nodes: [L-anchor8, L-anchor9], section: tower, damping: 0.02}
  towerL15: {type: beam, nodes: [L-anchor9, L-anchor10], section: tower, damping: 0.02}
  towerL16: {type: beam, nodes: [L-anchor10, L-anchor11], section: tower, damping: 0.02}
  towerL17: {type: beam, nodes: [L-anchor11, L-anchor12], section: tower, damping: 0.02}
  towerL18: {type: beam, nodes: [L-anchor12, L-anchor13], section: tower, damping: 0.02}
  towerL19: {type: beam, nodes: [L-anchor13, L-anchor14], section: tower, damping: 0.02}
  L-bearing: {type: spring, nodes: [L-deck, G14], uy: 10000000}
  L-side1: {type: truss, nodes: [L-anchor1, G13], section: stay1, damping: 0.02}
  L-main1: {type: truss, nodes: [L-anchor1, G15], section: stay1, damping: 0.02}
  L-side2: {type: truss, nodes: [L-anchor2, G12], section: stay2, damping: 0.02}
  L-main2: {type: truss, nodes: [L-anchor2, G16], section: stay2, damping: 0.02}
  L-side3: {type: truss, nodes: [L-anchor3, G11], section: stay3, damping: 0.02}
  L-main3: {type: truss, nodes: [L-anchor3, G17], section: stay3, damping: 0.02}
  L-side4: {type: truss, nodes: [L-anchor4, G10], section: stay4, damping: 0.02}
  L-main4: {type: truss, nodes: [L-anchor4, G18], section: stay4, damping: 0.02}
  L-side5: {type: truss, nodes: [L-anchor5, G9], section: stay5, damping: 0.02}
  L-main5: {type: truss, nodes: [L-anchor5, G19], section: stay5, damping: 0.02}
  L-side6: {type: truss, nodes: [L-anchor6, G8], section: stay6, damping: 0.02}
  L-main6: {type: truss, nodes: [L-anchor6, G20], section: stay6, damping: 0.02}
  L-side7: {type: truss, nodes: [L-anchor7, G7], section: stay7, damping: 0.02}
  L-main7: {type: truss, nodes: [L-anchor7, G21], section: stay7, damping: 0.02}
  L-side8: {type: truss, nodes: [L-anchor8, G6], section: stay8, damping: 0.02}
  L-main8: {type: truss, nodes: [L-anchor8, G22], section: stay8, damping: 0.02}
  L-side9: {type: truss, nodes: [L-anchor9, G5], section: stay9, damping: 0.02}
  L-main9: {type: truss, nodes: [L-anchor9, G23], section: stay9, damping: 0.02}
  L-side10: {type: truss, nodes: [L-anchor10, G4], section: stay10, damping: 0.02}
  L-main10: {type: truss, nodes: [L-anchor10, G24], section: stay10, damping: 0.02}
  L-side11: {type: truss, nodes: [L-anchor11, G3], section: stay11, damping: 0.02}
  L-main11: {type: truss, nodes: [L-anchor11, G25], section: stay11, damping: 0.02}
  L-side12: {type: truss, nodes: [L-anchor12, G2], section: stay12, damping: 0.02}
  L-main12: {type: truss, nodes: [L-anchor12, G26], section: stay12, damping: 0.02}
  L-side13: {type: truss, nodes: [L-anchor13, G1], section: stay13, damping: 0.02}
  L-main13: {type: truss, nodes: [L-anchor13, G27], section: stay13, damping: 0.02}
  L-side14: {type: truss, nodes: [L-anchor14, G0], section: backstay, damping: 0.02}
  L-main14: {type: truss, nodes: [L-anchor14, G28], section: stay14, damping: 0.02}
  towerR1: {type: beam, nodes: [R-base, R-low1], section: tower, damping: 0.02}
  towerR2: {type: beam, nodes: [R-low1, R-deck], section: tower, damping: 0.02}
  towerR3: {type: beam, nodes: [R-deck, R-mid1], section: tower, damping: 0.02}
  towerR4: {type: beam, nodes: [R-mid1, R-mid2], section: tower, damping: 0.02}
  towerR5: {type: beam, nodes: [R-mid2, R-mid3], section: tower, damping: 0.02}
  towerR6: {type: beam, nodes: [R-mid3, R-anchor1], section: tower, damping: 0.02}
  towerR7: {type: beam, nodes: [R-anchor1, R-anchor2], section: tower, damping: 0.02}
  towerR8: {type: beam, nodes: [R-anchor2, R-anchor3], section: tower, damping: 0.02}
  towerR9: {type: beam, nodes: [R-anchor3, R-anchor4], section: tower, damping: 0.02}
  towerR10: {type: beam, nodes: [R-anchor4, R-anchor5], section: tower, damping: 0.02}
  towerR11: {type: beam, nodes: [R-anchor5, R-anchor6], section: tower, damping: 0.02}
  towerR12: {type: beam, nodes: [R-anchor6, R-anchor7], section: tower, damping: 0.02}
  towerR13: {type: beam, nodes: [R-anchor7, R-anchor8], section: tower, damping: 0.02}
  towerR14: {type: beam, nodes: [R-anchor8, R-anchor9], section: tower, damping: 0.02}
  towerR15: {type: beam, nodes: [R-anchor9, R-anchor10], section: tower, damping: 0.02}
  towerR16: {type: beam, nodes: [R-anchor10, R-anchor11], section: tower, damping: 0.02}
  towerR17: {type: beam, nodes: [R-anchor11, R-anchor12], section: tower, damping: 0.02}
  towerR18: {type: beam, nodes: [R-anchor12, R-anchor13], section: tower, damping: 0.02}
  towerR19: {type: beam, nodes: [R-anchor13, R-anchor14], section: tower, damping: 0.02}
  R-bearing: {type: spring, nodes: [R-deck, G44], uy: 10000000}
  R-side1: {type: truss, nodes: [R-anchor1, G45], section: stay1, damping: 0.02}
  R-main1: {type: truss, nodes: [R-anchor1, G43], section: stay1, damping: 0.02}
  R-side2: {type: truss, nodes: [R-anchor2, G46], section: stay2, damping: 0.02}
  R-main2: {type: truss, nodes: [R-anchor2, G42], section: stay2, damping: 0.02}
  R-side3: {type: truss, nodes: [R-anchor3, G47], section: stay3, damping: 0.02}
  R-main3: {type: truss, nodes: [R-anchor3, G41], section: stay3, damping: 0.02}
  R-side4: {type: truss, nodes: [R-anchor4, G48], section: stay4, damping: 0.02}
  R-main4: {type: truss, nodes: [R-anchor4, G40], section: stay4, damping: 0.02}
  R-side5: {type: truss, nodes: [R-anchor5, G49], section: stay5, damping: 0.02}
  R-main5: {type: truss, nodes: [R-anchor5, G39], section: stay5, damping: 0.02}
  R-side6: {type: truss, nodes: [R-anchor6, G50], section: stay6, damping: 0.02}
  R-main6: {type: truss, nodes: [R-anchor6, G38], section: stay6, damping: 0.02}
  R-side7: {type: truss, nodes: [R-anchor7, G51], section: stay7, damping: 0.02}
  R-main7: {type: truss, nodes: [R-anchor7, G37], section: stay7, damping: 0.02}
  R-side8: {type: truss, nodes: [R-anchor8, G52], section: stay8, damping: 0.02}
  R-main8: {type: truss, nodes: [R-anchor8, G36], section: stay8, damping: 0.02}
  R-side9: {type: truss, nodes: [R-anchor9, G53], section: stay9, damping: 0.02}
  R-main9: {type: truss, nodes: [R-anchor9, G35], section: stay9, damping: 0.02}
  R-side10: {type: truss, nodes: [R-anchor10, G54], section: stay10, damping: 0.02}
  R-main10: {type: truss, nodes: [R-anchor10, G34], section: stay10, damping: 0.02}
  R-side11: {type: truss, nodes: [R-anchor11, G55], section: stay11, damping: 0.02}
  R-main11: {type: truss, nodes: [R-anchor11, G33], section: stay11, damping: 0.02}
  R-side12: {type: truss, nodes: [R-anchor12, G56], section: stay12, damping: 0.02}
  R-main12: {type: truss, nodes: [R-anchor12, G32], section: stay12, damping: 0.02}
  R-side13: {type: truss, nodes: [R-anchor13, G57], section: stay13, damping: 0.02}
  R-main13: {type: truss, nodes: [R-anchor13, G31], section: stay13, damping: 0.02}
  R-side14: {type: truss, nodes: [R-anchor14, G58], section: backstay, damping: 0.02}
  R-main14: {type: truss, nodes: [R-anchor14, G30], section: stay14, damping: 0.02}
outputs:
  girder_end: {node: G0, displacement: ux}
  tower_moment: {element: towerL1, end: i, force: rz}
spectra:
  type-1: {type: jra, motion: type-1, ground: II, edition: 1996}
analyses:
  cqc: {type: spectrum, direction: ux, count: 30, damping: 0.02, spectrum: type-1}
  estimate:
    type: cable-stayed
    main_span: 600
    side_span: 280
    girder: {E: 2.1e+7, I: 1.969, weight: 20}
    tower: {E: 2.1e+7, I: 7.187, weight: 10.55, height: 144, stay_range: 52, shafts: 4}
    spectrum: type-1
    # A tower of this model is two shafts.
    compare: {analysis: cqc, node: G0, elements: [towerL1, towerR1], shafts: 2}
