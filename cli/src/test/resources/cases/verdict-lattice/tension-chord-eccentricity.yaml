# EN 1993-1-8:2005 5.1.5(5), as recalled: a tension chord may neglect the moment from eccentricity. N_pl,Rd = 1270 kN, e = -0.36 h_0.
# Version 0.1.0 adds the moment, and stops at 1093 kN, 14 % lower.
# expect: status = pass
type: hollow-joint
gap: -75
chord: {section: SHS 150x150x6.3, steel: S355, finish: hot}
braces:
- {section: SHS 80x80x5, steel: S355, finish: hot, angle: 40}
- {section: SHS 80x80x5, steel: S355, finish: hot, angle: 40}
loads:
- {N0_left: 1200, N0_right: 740, N1: -300, N2: 300}
