source: >-
  Computed by an independent program from the standard's formulas; no published figure.
figures:
- {of: results.M_j_Rd, value: 87.7196, percent: 0.3, kind: computed}
- {of: results.S_j_ini, value: 33326.4, percent: 0.3, kind: computed}
joint:
  type: welded
  name: ipe300-heb200
  column: {section: HEB 200, steel: S235}
  beam: {section: IPE 300, steel: S235}
  welds: {flange: 6, web: 5}
