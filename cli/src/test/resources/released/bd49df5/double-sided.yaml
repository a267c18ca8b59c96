# An inner column with a like beam on each side. β follows from each case's two moments.
type: end-plate
name: Inner column
column: {section: HEB 240, steel: S355}
beam: {section: IPE 360, steel: S355}
plate: {thickness: 15, width: 200, above: 85, below: 85, steel: S355}
bolts: {size: M20, class: 10.9, gauge: 100, rows: [-45, 60], shear_rows: [300, 405]}
welds: {flange: 8, web: 5}
opposite: {}
loads:
- {name: Both spans, M: 150, V: 130, M2: 150, V2: 130}
- {name: One span, M: 140, V: 125, M2: 60, V2: 55}
- {name: Sway, M: 95, V: 70, M2: -70, V2: 10}
