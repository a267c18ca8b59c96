# Two splices in one file: the apex of a portal frame, and a column.
joints:
- type: end-plate-splice
  name: Apex
  beam: {section: IPE 450, steel: S355, slope: -6}
  plate: {thickness: 20, width: 200, above: 20, below: 100, steel: S355}
  bolts: {size: M24, class: 8.8, gauge: 100, rows: [70], shear_rows: [290, 380, 502]}
  welds: {flange: 9, web: 6}
  loads:
  - {name: Snow, M: -270, V: -15, N: -95}
  - {name: Wind uplift, M: 90, V: 5, N: 25}
- type: end-plate-splice
  name: Column splice
  column: {section: HEB 240, steel: S355}
  plate: {thickness: 25, width: 260, above: 90, below: 90, steel: S355}
  bolts: {size: M24, class: 8.8, gauge: 120, rows: [-45, 65], shear_rows: [175, 285]}
  welds: {flange: 10, web: 6}
  loads:
  - {name: ULS, M: 45, V: 40, N: -1500}
