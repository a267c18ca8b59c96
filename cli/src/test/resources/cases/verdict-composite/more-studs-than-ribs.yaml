# 31 single studs on 4500 mm of a deck that has 15 ribs there. Version 0.1.0 has no key for the pitch, and gives 683 kNm where 576 is right.
# expect: status = outside-scope
type: composite-beam
beam: {section: IPE 360, steel: S355}
span: 9000
spacing: 3000
slab: {depth: 130, concrete: C30/37, deck: {direction: across, height: 60, rib_width: 145, pitch: 300, thickness: 0.9, fixing: through}}
studs: {diameter: 19, height: 100, count: 31}
loads:
- {M: 660, V: 293, V_at_M: 0}
