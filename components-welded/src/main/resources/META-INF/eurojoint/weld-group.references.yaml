source: >-
  Steel Buildings in Europe, Multi-Storey Part 5, example 6.5.
figures:
- {of: 'welds[0].F_w_Rd', value: 1248, percent: 0.5, kind: published}
joint:
  type: weld-group
  name: sbe-fillet-weld
  part: {thickness: 10, steel: {fy: 275, fu: 410}}
  method: simplified
  welds: [{from: {x: 0, y: 0}, to: {x: 200, y: 0}, throat: 5.6}]
