source: >-
  SSAB Domex Tube handbook, example 3.4, as quoted in public test suites.
figures:
- {of: 'cases[0].results.N1_Rd', value: 807.4, percent: 0.3, kind: published}
- {of: 'cases[0].results.N2_Rd', value: 807.4, percent: 0.3, kind: published}
joint:
  type: hollow-joint
  name: ssab-rhs-k-gap
  gap: 28
  chord: {section: SHS 200x200x8, steel: S420, finish: cold}
  braces:
  - {section: SHS 150x150x6, steel: S420, finish: cold, angle: 45}
  - {section: SHS 150x150x6, steel: S420, finish: cold, angle: 45}
  loads:
  - {N0_left: -515.5, N0_right: -1364, N1: -600, N2: 600}
---
source: >-
  Figures from another program's public tests, recomputed; not a publication.
figures:
- {of: 'cases[0].results.N1_Rd', value: 399.424, percent: 0.3, kind: computed}
- {of: 'cases[0].results.N2_Rd', value: 399.424, percent: 0.3, kind: computed}
joint:
  type: hollow-joint
  name: chs-k-gap
  gap: 20
  chord: {section: CHS 168.3x8, steel: S355, finish: hot}
  braces:
  - {section: CHS 88.9x5, steel: S355, finish: hot, angle: 45}
  - {section: CHS 88.9x5, steel: S355, finish: hot, angle: 45}
  loads:
  - {N0_left: -400, N0_right: -683, N1: -200, N2: 200}
---
source: >-
  Figures from another program's public tests, recomputed; not a publication.
figures:
- {of: 'cases[0].results.N1_Rd', value: 284.329, percent: 0.3, kind: computed}
joint:
  type: hollow-joint
  name: chs-t
  chord: {section: CHS 168.3x8, steel: S355, finish: hot}
  braces:
  - {section: CHS 114.3x6, steel: S355, finish: hot, angle: 90}
  loads:
  - {N0: -300, M0: -10, N1: 150}
---
source: >-
  Figures from another program's public tests, recomputed; not a publication.
figures:
- {of: 'cases[0].results.N1_Rd', value: 78.855, percent: 0.3, kind: computed}
joint:
  type: hollow-joint
  name: chs-x
  chord: {section: CHS 139.7x5, steel: S355, finish: hot}
  braces:
  - {section: CHS 76.1x4, steel: S355, finish: hot, angle: 90}
  - {section: CHS 76.1x4, steel: S355, finish: hot, angle: 90, side: opposite}
  loads:
  - {N0: -100, N1: -50, N2: -50}
---
source: >-
  Computed by an independent program from the standard's formulas; no published figure.
  n = 0.8, so k_n = 0.66.
figures:
- {of: 'cases[0].results.N1_Rd', value: 114.81, percent: 0.3, kind: computed}
joint:
  type: hollow-joint
  name: rhs-t-chord-stress
  chord: {section: SHS 200x200x8, steel: S355, finish: cold}
  braces:
  - {section: SHS 100x100x5, steel: S355, finish: cold, angle: 90}
  loads:
  - {N0: -1682.5, N1: 80}
---
source: >-
  M. Janković, master's thesis, University of Montenegro (2021), Table 4.11; its joint utilisation is 0.61 = 234.54 / N2_Rd.
figures:
- {of: 'cases[0].results.N1_Rd', value: 385.208, percent: 0.3, kind: computed}
- {of: 'cases[0].results.N2_Rd', value: 385.208, percent: 0.3, kind: computed}
joint:
  type: hollow-joint
  name: thesis-k-gap
  edition: 2021-draft
  eccentricity: 0
  chord: {section: CHS 219.1x10, steel: S275, finish: cold}
  braces:
  - {section: CHS 114.3x3.5, steel: S275, finish: cold, angle: 53.13}
  - {section: CHS 76.1x4, steel: S275, finish: cold, angle: 53.13}
  loads:
  - {N0_left: -1070.4, N0_right: -1089.72, M0: 22.3441, N1: -195.9, N2: 234.54}
