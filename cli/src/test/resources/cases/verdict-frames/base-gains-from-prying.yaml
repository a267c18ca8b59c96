# 6.2.6.11(2): prying is not to be counted for the plate's thickness, only for the anchors.
# m = 88.69, l_eff = 200: 2 M_pl/m = 0.5 x 200 x 20² x 275/88.69 = 124.0 kN. Version 0.1.0 takes 4 M_pl/m, and passes 220.1 kN.
# expect: results.F_T_Rd = 124.03 ± 0.5%  computed
# expect: status = fail
type: base-plate
column: {section: HEB 300, steel: S355}
plate: {length: 640, width: 400, thickness: 20, steel: S275}
anchors: {size: M30, class: 8.8, lever: 250, gauge: 240, embedment: 600, head_diameter: 120, head_thickness: 20}
welds: {flange: 10, web: 6}
foundation: {concrete: C30/37, block: {length: 2500, width: 2500, depth: 1000}}
loads:
- {N: -100, M: 100}
