source: >-
  Steel Buildings in Europe, Multi-Storey Part 5, example 3.4.
figures:
- {of: 'plates[0].F_b_y_Rd', value: 89, percent: 1, kind: published}
- {of: 'plates[0].F_b_x_Rd', value: 114, percent: 1, kind: published}
- {of: 'cases[0].checks[Block tearing, plate 1].limit', value: 483, percent: 1, kind: published}
joint:
  type: bolt-group
  name: sbe-fin-plate
  bolts: {size: M20, class: 8.8}
  grid: {rows: 5, pitch: 70, columns: 2, gauge: 60}
  plates:
  - {thickness: 10, steel: {fy: 275, fu: 430}, edges: {top: 40, bottom: 40, right: 50}}
  - {thickness: 20, steel: {fy: 275, fu: 430}, edges: {}}
  loads: [{Fy: -350, x: -80, y: 0}]
