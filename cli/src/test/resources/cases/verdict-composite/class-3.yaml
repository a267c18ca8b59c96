# HEA 280 in S355 has a class 3 flange. Version 0.1.0 finds M_el,Rd, well above M, but has no elastic route (EN 1994-1-1 6.2.1.5). Judgement.
# expect: status = pass
type: composite-beam
beam: {section: HEA 280, steel: S355}
span: 7500
spacing: 3000
slab: {depth: 130, concrete: C30/37, deck: {direction: across, height: 58, rib_width: 82, thickness: 0.75, fixing: through}}
studs: {diameter: 19, height: 100, count: 36, per_rib: 2}
loads:
- {M: 215, V: 115, V_at_M: 0}
