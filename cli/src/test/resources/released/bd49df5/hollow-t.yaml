# A post of a Vierendeel girder.
type: hollow-joint
name: Vierendeel post
chord: {section: SHS 200x200x10, steel: S355, finish: cold}
braces:
- {section: RHS 200x150x8, steel: S355, finish: cold, angle: 90, weld: 9}
loads:
- {name: Floor, N0: -600, M0: -20, N1: -90, Mip1: 25, Mop1: 4}
