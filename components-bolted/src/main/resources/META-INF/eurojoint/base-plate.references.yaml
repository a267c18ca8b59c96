source: >-
  F. Wald, JRC Eurocodes workshop 2014, simple base plate, as quoted in public test suites.
figures:
- {of: results.N_c_Rd, value: 887, percent: 0.7, kind: published}
joint:
  type: base-plate
  name: wald-compression
  column: {section: HEB 200, steel: S235}
  plate: {length: 340, width: 340, thickness: 18, steel: S235}
  welds: {flange: 6, web: 4}
  foundation: {concrete: C12/15, f_jd: 13.3}
---
source: >-
  SCI P398 (2013), example E.1, as quoted in public test suites.
  The throat is that which gives its m_x of 60.
figures:
- {of: results.F_C_Rd, value: 2193, percent: 0.5, kind: published}
- {of: results.F_T_Rd, value: 812, percent: 0.5, kind: published}
- {of: 'cases[0].results.F_near', value: 799, percent: 0.5, kind: published}
- {of: 'cases[0].results.F_far', value: -1149, percent: 0.5, kind: published}
joint:
  type: base-plate
  name: sci-p398-e1
  column: {section: UC 305x305x118, steel: {fy: 345, fu: 470}}
  plate: {length: 600, width: 600, thickness: 50, steel: {fy: 255, fu: 410}}
  anchors: {size: M24, class: 8.8, threads: rolled, per_side: 4, lever: 225, gauge: 150}
  welds: {flange: 6.85, web: 6}
  foundation: {concrete: C30/37, f_jd: 17}
  loads: [{M: 350, N: -350}]
---
source: >-
  Computed by an independent program from the standard's formulas; no published figure.
  No prying, since L_b > L_b*.
figures:
- {of: 'cases[0].results.M_j_Rd', value: 114.496, percent: 1, kind: computed}
- {of: 'cases[0].results.S_j_ini', value: 41134.6, percent: 1, kind: computed}
- {of: 'cases[0].results.F_T_Rd', value: 254.16, percent: 1, kind: computed}
- {of: 'cases[0].results.F_C_Rd', value: 816.209, percent: 1, kind: computed}
joint:
  type: base-plate
  name: moment-with-compression
  column: {section: HEB 200, steel: S235}
  plate: {length: 420, width: 420, thickness: 30, steel: S235}
  anchors: {size: M24, class: 5.6, threads: rolled, per_side: 2, lever: 160, gauge: 240, elongation_length: 261.5}
  welds: {flange: 9, web: 5}
  foundation: {concrete: C25/30, f_jd: 20, E_cm: 31000}
  loads:
  - {N: -300, M: 60}
