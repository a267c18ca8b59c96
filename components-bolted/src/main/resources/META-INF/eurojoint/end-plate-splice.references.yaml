source: >-
  Steel Buildings in Europe, Single-Storey Part 11, Table 4.23, flush side in tension.
  The welds and the elongation length are assumed.
figures:
- {of: results.M_j_Rd, value: 426.3, percent: 0.5, kind: published}
- {of: results.S_j_ini, value: 424920, percent: 0.5, kind: computed}
- {of: 'rows[0].F_Rd', value: 406.7, within: 1.5, kind: computed}
- {of: 'rows[1].F_Rd', value: 338.4, within: 1.5, kind: computed}
- {of: 'rows[2].F_Rd', value: 270.1, within: 1.5, kind: computed}
- {of: 'rows[3].F_Rd', value: 201.9, within: 1.5, kind: computed}
- {of: 'rows[4].F_Rd', value: 133.6, within: 1.5, kind: computed}
- {of: 'rows[5].F_Rd', value: 65.3, within: 1.5, kind: computed}
joint:
  type: end-plate-splice
  name: sbe-apex-s355
  beam: {section: IPE 500, steel: S355}
  plate: {thickness: 25, width: 200, above: 15, below: 110, steel: S355}
  bolts:
    size: M24
    class: 8.8
    gauge: 100
    rows: [75, 145, 215, 285, 355, 425]
    elongation_length: 75
  welds: {flange: 10.3, web: 6}
