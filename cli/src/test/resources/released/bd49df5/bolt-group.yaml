# A fin plate on a beam's web, and an angle brace on a gusset.
joints:
- type: bolt-group
  name: Fin plate
  bolts: {size: M20, class: 8.8}
  grid: {rows: 5, columns: 2, pitch: 70, gauge: 60}
  plates:
  - {thickness: 10, steel: S275, edges: {top: 40, bottom: 40, right: 50}}
  - {thickness: 9, steel: S275, edges: {left: 40}}
  loads:
  - {name: ULS, Fy: -350, x: -80}
- type: bolt-group
  name: Angle brace
  bolts: {size: M16, class: 8.8}
  positions: [{x: 0, y: 0}, {x: 80, y: 0}]
  plates:
  - {thickness: 7, steel: S355, edges: {left: 40, top: 35}, angle: {connected_leg: 70, other_leg: 70}}
  - {thickness: 10, steel: S355, edges: {right: 40, top: 60, bottom: 60}}
  loads:
  - {name: ULS, Fx: 110}
