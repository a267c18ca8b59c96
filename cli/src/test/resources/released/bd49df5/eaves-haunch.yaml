# The eaves of a portal frame: a rafter at 6° with a haunch, at the top of the column.
type: end-plate
name: Eaves
column: {section: IPE 500, steel: S355, above: 110}
beam: {section: IPE 450, steel: S355, slope: 6}
haunch: {depth: 420, length: 2800}
plate: {thickness: 20, width: 200, above: 100, below: 30, steel: S355}
bolts:
  size: M24
  class: 8.8
  gauge: 100
  rows: [-50, 70, 160, 250]
  shear_rows: [710, 800]
welds: {flange: 9, web: 6}
stiffeners:
  compression: {thickness: 15, width: 90}
frame: {span: 24000, braced: false}
loads:
- {name: Snow, M: 560, V: 120, N: -110}
- {name: Wind uplift, M: -210, V: -45, N: 30}
