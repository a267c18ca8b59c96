source: >-
  IDEA StatiCa's verification, component-method column, as quoted in public test suites.
  Mode 1 recomputes up to 2 % higher.
figures:
- {of: results.F_T_Rd, value: 174, percent: 2.5, kind: published}
joint:
  type: t-stub
  name: idea-t20
  flange: {thickness: 20, width: 300, length: 100, steel: {fy: 235, fu: 360}}
  web: {thickness: 20, weld: 10}
  bolts: {size: M24, class: 8.8, gauge: 165}
  options: {t_stub_method: 2, d_w: 41.6}
---
source: >-
  IDEA StatiCa's verification, component-method column, as quoted in public test suites.
figures:
- {of: results.F_T_Rd, value: 270, percent: 0.5, kind: published}
joint:
  type: t-stub
  name: idea-t25
  flange: {thickness: 25, width: 300, length: 100, steel: {fy: 235, fu: 360}}
  web: {thickness: 20, weld: 10}
  bolts: {size: M24, class: 8.8, gauge: 165}
  options: {t_stub_method: 2, d_w: 41.6}
---
source: >-
  IDEA StatiCa's verification, component-method column, as quoted in public test suites.
figures:
- {of: results.F_T_Rd, value: 407, percent: 0.5, kind: published}
joint:
  type: t-stub
  name: idea-t45
  flange: {thickness: 45, width: 300, length: 100, steel: {fy: 235, fu: 360}}
  web: {thickness: 20, weld: 13.5}
  bolts: {size: M24, class: 8.8, gauge: 165}
  options: {t_stub_method: 2, d_w: 41.6}
