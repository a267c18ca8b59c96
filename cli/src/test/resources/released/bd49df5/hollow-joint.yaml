# A K joint in the top chord of a roof truss, with its members.
type: hollow-joint
name: Top chord, node 3
gap: 30
chord: {section: CHS 168.3x8, steel: S355, finish: hot, length: 3000}
braces:
- {section: CHS 88.9x5, steel: S355, finish: hot, angle: 45, length: 2120}
- {section: CHS 76.1x4, steel: S355, finish: hot, angle: 45, length: 2120}
loads:
- {name: Snow, N0_left: -400, N0_right: -683, N1: -200, N2: 200}
- {name: Uplift, N0_left: 120, N0_right: 200, N1: 70, N2: -43}
