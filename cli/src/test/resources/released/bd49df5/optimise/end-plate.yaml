# The cheapest plate, bolts and stiffeners for a moment and a least stiffness. The prices are for illustration.
type: end-plate
name: Floor beam to column C3
column: {section: HEB 240, steel: S275}
beam: {section: IPE 400, steel: S275}
plate: {thickness: {one_of: [12, 15, 20, 25], start: 25}, width: 220, above: 90, below: 30, steel: S275}
bolts:
  size: {one_of: [M16, M20, M24], start: M24}
  class: {one_of: [8.8, 10.9], start: 10.9}
  gauge: {one_of: [100, 120], start: 120}
  rows: {one_of: [[-45, 65], [-45, 65, 145]], start: [-45, 65, 145]}
  shear_rows: [335]
welds: {flange: 8, web: 5}
stiffeners:
  compression: {one_of: [none, {thickness: 15, width: 100}], start: {thickness: 15, width: 100}}
  tension: {one_of: [none, {thickness: 15, width: 100}], start: {thickness: 15, width: 100}}
loads:
- {name: Gravity, M: 150, V: 140}
optimise:
  objective: cost
  prices: {S275: 1.2, 8.8: 4, 10.9: 5}
  fabrication: {bolt: 2, hole: 1, piece: 8, weld: 40}
  at_least: {S_j_ini: 50000}
