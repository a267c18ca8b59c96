# An unpropped secondary beam under a slab on decking.
type: composite-beam
name: Secondary beam S1
beam: {section: IPE 300, steel: S355}
span: 7500
spacing: 3000
slab:
  depth: 130
  concrete: C30/37
  deck: {direction: across, height: 58, rib_width: 82, thickness: 0.75, fixing: through}
  transverse_area: 252
studs: {diameter: 19, height: 100, count: 18}
construction: {M: 95, V: 51, M_a: 75}
loads:
- {name: Office, M: 215, V: 115, V_at_M: 0, service: {weight: 7.9, permanent: 3, variable: 10}}
