# With four groups the proven optimum is 1641.5 kg, and that design is among these. Version 0.1.0 returns 4971 kg after 50 s.
# run: optimise
# expect: status = pass
# expect: results.mass < 1650
# expect: results.optimum = proven
type: truss
nodes:
  T0: {x: 0, y: 1800.0}
  T1: {x: 3000, y: 1950.0}
  T2: {x: 6000, y: 2100.0}
  T3: {x: 9000, y: 2250.0}
  T4: {x: 12000, y: 2400.0}
  T5: {x: 15000, y: 2550.0}
  T6: {x: 18000, y: 2400.0}
  T7: {x: 21000, y: 2250.0}
  T8: {x: 24000, y: 2100.0}
  T9: {x: 27000, y: 1950.0}
  T10: {x: 30000, y: 1800.0}
  B1: {x: 1500.0, y: 0}
  B2: {x: 4500.0, y: 0}
  B3: {x: 7500.0, y: 0}
  B4: {x: 10500.0, y: 0}
  B5: {x: 13500.0, y: 0}
  B6: {x: 16500.0, y: 0}
  B7: {x: 19500.0, y: 0}
  B8: {x: 22500.0, y: 0}
  B9: {x: 25500.0, y: 0}
  B10: {x: 28500.0, y: 0}
members:
- {from: T0, to: T1, group: top0}
- {from: T1, to: T2, group: top0}
- {from: T2, to: T3, group: top0}
- {from: T3, to: T4, group: top1}
- {from: T4, to: T5, group: top1}
- {from: T5, to: T6, group: top1}
- {from: T6, to: T7, group: top1}
- {from: T7, to: T8, group: top0}
- {from: T8, to: T9, group: top0}
- {from: T9, to: T10, group: top0}
- {from: B1, to: B2, group: bottom0}
- {from: B2, to: B3, group: bottom0}
- {from: B3, to: B4, group: bottom0}
- {from: B4, to: B5, group: bottom1}
- {from: B5, to: B6, group: bottom1}
- {from: B6, to: B7, group: bottom1}
- {from: B7, to: B8, group: bottom0}
- {from: B8, to: B9, group: bottom0}
- {from: B9, to: B10, group: bottom0}
- {from: T0, to: B1, group: ties0}
- {from: T1, to: B1, group: struts0}
- {from: T1, to: B2, group: ties0}
- {from: T2, to: B2, group: struts0}
- {from: T2, to: B3, group: ties0}
- {from: T3, to: B3, group: struts0}
- {from: T3, to: B4, group: ties1}
- {from: T4, to: B4, group: struts1}
- {from: T4, to: B5, group: ties1}
- {from: T5, to: B5, group: struts1}
- {from: T5, to: B6, group: struts1}
- {from: T6, to: B6, group: ties1}
- {from: T6, to: B7, group: struts1}
- {from: T7, to: B7, group: ties1}
- {from: T7, to: B8, group: struts0}
- {from: T8, to: B8, group: ties0}
- {from: T8, to: B9, group: struts0}
- {from: T9, to: B9, group: ties0}
- {from: T9, to: B10, group: struts0}
- {from: T10, to: B10, group: ties0}
supports: {T0: pinned, T10: roller}
chords: pinned
groups:
  bottom0: {section: SHS, steel: S355, restraint_spacing: 6000}
  bottom1: {section: SHS, steel: S355, restraint_spacing: 6000}
  top0: {section: SHS, steel: S355}
  top1: {section: SHS, steel: S355}
  struts0: {section: SHS, steel: S355}
  struts1: {section: SHS, steel: S355}
  ties0: {section: SHS, steel: S355}
  ties1: {section: SHS, steel: S355}
cases:
  G:
    self_weight: true
    line:
    - {on: top0, at_nodes: true, qy: -3}
    - {on: top1, at_nodes: true, qy: -3}
  S:
    line:
    - {on: top0, at_nodes: true, qy: -5}
    - {on: top1, at_nodes: true, qy: -5}
  W:
    line:
    - {on: top0, at_nodes: true, qn: 4}
    - {on: top1, at_nodes: true, qn: 4}
loads:
- name: Snow
  factors: {G: 1.35, S: 1.5}
- name: Uplift
  factors: {G: 1, W: 1.5}
