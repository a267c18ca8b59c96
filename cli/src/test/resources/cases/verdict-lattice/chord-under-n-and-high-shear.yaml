# V is at least 340 kN = 0.95 V_pl,Rd, so rho = 0.81 and the chord keeps (3493 - 0.81 x 1746) x 355 = 738 kN < 900 (EN 1993-1-1 6.2.10).
# Version 0.1.0 passes it at 0.64, and without 'length' writes no note on the shear.
# expect: status = fail
type: hollow-joint
chord: {section: SHS 100x100x10, steel: S355, finish: hot}
braces:
- {section: SHS 100x100x10, steel: S355, finish: hot, angle: 90}
loads:
- {N0: 900, N1: 680}
