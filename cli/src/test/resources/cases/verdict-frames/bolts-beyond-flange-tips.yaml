# The bolts stand 60 mm beyond the flange's tips, where Table 6.6 has no flange to lean on. Version 0.1.0 gives 33.4 kNm.
# Upper bound: the strip under the beam turns with it, with yield lines along each tip and from its foot through the top bolt.
# m_p = 5875, m = 54.3, y = 230.75, H = 260.75: M = m_p (4 y H/m + 2 m H/y + 111.3) = 27.4 kNm.
# expect: status = fail|outside-scope|incomplete
type: end-plate
column: {section: HEB 300, steel: S355}
beam: {section: IPE 200, steel: S355}
plate: {thickness: 10, width: 280, above: 65, below: 15, steel: S235}
bolts: {size: M16, class: 8.8, gauge: 220, rows: [-35, 42]}
welds: {flange: 5, web: 4}
loads:
- {M: 32}
