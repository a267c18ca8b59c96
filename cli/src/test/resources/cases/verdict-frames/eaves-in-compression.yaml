# As in SCI P398: the rows may sum to 832.3 - 125.6 kN, which gives 455.8 kNm against 480 - 125.6 x 0.387 = 431.4 kNm: 0.95.
# Version 0.1.0 gives 0.93 at N = -135 and 1.12 at N = -137; its N_c,Rd comes from the top zone, which this moment pulls on.
# expect: status = pass
type: end-plate
annex: UK
column: {section: UB 533x210x82, steel: S355, above: 20}
beam: {section: UB 406x178x54, steel: S355, slope: 6}
haunch: {depth: 380, length: 2500}
plate: {thickness: 20, width: 200, above: 20, below: 25, steel: S275}
bolts: {size: M24, class: 8.8, gauge: 90, rows: [65, 155, 245, 335], shear_rows: [630, 720]}
welds: {flange: 7, web: 5.6, bottom_flange: 4.2}
stiffeners: {compression: {thickness: 12, width: 90}}
loads:
- {M: 480, V: 130, N: -140}
