# Four groups from the whole cold-formed SHS catalogue, under ten combinations.
type: truss
name: Roof truss, 30 m
layout: {type: warren, span: 30000, depth: 1800, rise: 750, panels: 10}
groups:
  top: {section: SHS, steel: S355}
  bottom: {section: SHS, steel: S355, restraint_spacing: 6000}
  ties: {section: SHS, steel: S355}
  struts: {section: SHS, steel: S355}
cases:
  G: {self_weight: true, line: [{on: top, qy: -3, at_nodes: true}]}
  S left: {line: [{on: top, qy: -5, to: 15000, at_nodes: true}]}
  S right: {line: [{on: top, qy: -5, from: 15000, at_nodes: true}]}
  W up: {line: [{on: top, qn: 4, at_nodes: true}]}
  W down: {line: [{on: top, qn: -1, at_nodes: true}]}
  Hoist: {nodal: [{node: B4, Fy: -10}]}
loads:
- {name: Snow, factors: {G: 1.35, S left: 1.5, S right: 1.5}}
- {name: Drift left, factors: {G: 1.35, S left: 1.5, S right: 0.75}}
- {name: Drift right, factors: {G: 1.35, S left: 0.75, S right: 1.5}}
- {name: Snow and wind, factors: {G: 1.35, S left: 1.5, S right: 1.5, W down: 0.9}}
- {name: Snow and hoist, factors: {G: 1.35, S left: 1.5, S right: 1.5, Hoist: 1.05}}
- {name: Wind and snow, factors: {G: 1.35, S left: 0.75, S right: 0.75, W down: 1.5}}
- {name: Hoist, factors: {G: 1.35, Hoist: 1.5}}
- {name: Hoist and snow, factors: {G: 1.35, S left: 0.75, S right: 0.75, Hoist: 1.5}}
- {name: Uplift, factors: {G: 1, W up: 1.5}}
- {name: Uplift and hoist, factors: {G: 1, W up: 1.5, Hoist: 1.05}}
