# A flush end plate on an inner column, with the slab's bars running past it.
type: end-plate
name: Inner column, with slab
column: {section: HEB 240, steel: S355}
beam: {section: IPE 360, steel: S355}
beta: 0
plate: {thickness: 12, width: 200, above: 15, below: 25, steel: S275}
bolts: {size: M20, class: 8.8, gauge: 100, rows: [60], shear_rows: [300]}
welds: {flange: 7, web: 5}
slab:
  depth: 130
  concrete: C30/37
  reinforcement: {area: 1206, depth: 35}
  studs: {diameter: 19, height: 100, count: 8}
  hogging_length: 1200
  encasement: {}
loads:
- {name: Floor, M: 230, V: 150}
