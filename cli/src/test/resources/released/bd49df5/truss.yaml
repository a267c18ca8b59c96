# A pitched Warren truss under a light roof.
type: truss
name: Roof truss, 30 m
layout: {type: warren, span: 30000, depth: 1800, rise: 750, panels: 10}
groups:
  top: {section: SHS 140x140x8, steel: S355}
  bottom: {section: SHS 120x120x6, steel: S355, restraint_spacing: 6000}
  ties: {section: SHS 70x70x3, steel: S355}
  struts: {section: SHS 70x70x5, steel: S355}
cases:
  G: {self_weight: true, line: [{on: top, qy: -3, at_nodes: true}]}
  S: {line: [{on: top, qy: -5, at_nodes: true}]}
  W: {line: [{on: top, qn: 4, at_nodes: true}]}
loads:
- {name: Snow, factors: {G: 1.35, S: 1.5}}
- {name: Uplift, factors: {G: 1, W: 1.5}}
