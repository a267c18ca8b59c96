# An N joint whose post lies on the diagonal.
type: hollow-joint
name: Bottom chord, node 2
eccentricity: -15
chord: {section: SHS 150x150x8, steel: S355, finish: hot}
braces:
- {section: SHS 90x90x5, steel: S355, finish: hot, angle: 90}
- {section: SHS 100x100x5, steel: S355, finish: hot, angle: 45}
loads:
- {name: Snow, N0_left: 700, N0_right: 500, N1: -200, N2: 283}
