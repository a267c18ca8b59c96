# An extended end plate: two rows in tension, and one near the bottom flange for shear.
type: end-plate
name: Floor beam to column B2
column: {section: HEB 200, steel: S275}
beam: {section: IPE 300, steel: S275}
plate: {thickness: 15, width: 180, above: 80, below: 25, steel: S275}
bolts: {size: M20, class: 8.8, gauge: 100, rows: [-40, 55], shear_rows: [245]}
welds: {flange: 6, web: 4}
frame: {span: 6000, braced: true}
loads:
- {name: Gravity, M: 85, V: 110}
- {name: Wind, M: -25, V: 30}
