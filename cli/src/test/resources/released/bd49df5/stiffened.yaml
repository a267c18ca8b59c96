# Transverse stiffeners, a web plate and a ribbed extension, under moments of both signs.
type: end-plate
name: Stiffened joint
column: {section: HEA 260, steel: S355}
beam: {section: IPE 450, steel: S355}
plate:
  thickness: 20
  width: 230
  above: 95
  below: 30
  steel: S355
  rib_above: {thickness: 10, length: 170, weld: 6}
bolts: {size: M24, class: 10.9, gauge: 120, rows: [-50, 70, 160], shear_rows: [380]}
welds: {flange: 9, web: 6}
stiffeners:
  tension: {thickness: 15, width: 120, weld: 9}
  compression: {thickness: 15, width: 120, weld: 9}
web_plates: {thickness: 10, width: 180, length: 760}
frame: {span: 7500, braced: false, storey_height: 3600}
loads:
- {name: Gravity, M: 260, V: 220, N_column: -1400, M_column: 110}
- {name: Wind, M: -70, V: 60, N: 40}
