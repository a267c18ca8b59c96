# The annex to EN 1992-1-1 sets alpha_cc = 0.85 (second-hand). Version 0.1.0 takes 1.0, and passes.
# expect: results.N_c_Rd = 1690 ± 0.5%  computed
# expect: status = fail
type: base-plate
annex: FI
column: {section: HEB 240, steel: S355}
plate: {length: 300, width: 300, thickness: 40, steel: S355}
welds: {flange: 9, web: 5}
foundation: {concrete: C25/30, block: {length: 600, width: 600, depth: 600}}
loads:
- {name: Gravity, N: -1850}
