# The K joint of M. Janković's master's thesis (University of Montenegro, 2021), in three grades.
type: hollow-joint
name: K joint, three grades
edition: 2021-draft
eccentricity: 0
chord: {section: CHS, steel: &grades {one_of: [S235, S275, S355]}, length: 3750, buckling_length: 3750, C_m: 0.95}
braces:
- {section: CHS, steel: *grades, angle: 53.13, length: 3125, buckling_length: 3125}
- {section: CHS, steel: *grades, angle: 53.13, length: 3125, buckling_length: 3125}
loads:
- {N0_left: -1070.4, N0_right: -1089.72, M0: 22.3441, N1: -195.9, N2: 234.54}
optimise:
  objective: cost
  prices: {S235: 1.0, S275: 1.25, S355: 1.5}
