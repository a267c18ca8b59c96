# Uplift puts 235 kN of compression in a 27 m bottom chord for which the file gives no restraint. Version 0.1.0 takes it as held at
# every node and passes it at 0.37. With restraint_spacing: 27000 it resists 18 kN. Judgement: ask for the key.
# expect: status = fail|outside-scope|incomplete
type: truss
layout: {type: warren, span: 30000, depth: 1800, rise: 750, panels: 10}
groups:
  top: {section: SHS 140x140x8, steel: S355, restraint_spacing: 3000}
  bottom: {section: SHS 120x120x6, steel: S355}
  ties: {section: SHS 70x70x3, steel: S355}
  struts: {section: SHS 70x70x5, steel: S355}
cases:
  G: {self_weight: true, line: [{on: top, qy: -3, at_nodes: true}]}
  W: {line: [{on: top, qn: 6, at_nodes: true}]}
loads:
- {name: Uplift, factors: {G: 1, W: 1.5}}
