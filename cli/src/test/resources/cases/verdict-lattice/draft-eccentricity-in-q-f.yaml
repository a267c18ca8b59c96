# The thesis, 7.1.5(8): the chord's stress from eccentricity enters Q_f; 7.1.5(5) of the draft exempts only the braces.
# e = -32.4 mm gives 7.04 kNm on each side, which compresses the face on the right: n_0 = 0.702 + 0.120. Version 0.1.0 gives 277.7 kN.
# expect: cases[0].results.N1_Rd = 244.2 ± 0.5%  computed
# expect: status = fail
type: hollow-joint
edition: 2021-draft
gap: 15
chord: {section: CHS 168.3x6.3, steel: S355, finish: hot}
braces:
- {section: CHS 76.1x5, steel: S355, finish: hot, angle: 35}
- {section: CHS 76.1x5, steel: S355, finish: hot, angle: 35}
loads:
- {N0_left: -365, N0_right: -799, N1: -265, N2: 265}
