# A bracket lapped on a column's flange and welded on three sides.
type: weld-group
name: Bracket
part: {thickness: 12, steel: S275}
support: {thickness: 19, steel: S355}
welds:
- {from: {x: 0, y: -150}, to: {x: 0, y: 150}, throat: 6}
- {from: {x: 0, y: 150}, to: {x: 160, y: 150}, throat: 6}
- {from: {x: 0, y: -150}, to: {x: 160, y: -150}, throat: 6}
loads:
- {name: ULS, Fy: -180, x: 360}
