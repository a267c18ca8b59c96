# Loads at the third points: M is reached at 2 M/(V + V_at_M) = 2997 mm. Of 30 studs spread over 4500 mm, 20 lie within that,
# and give 1148 kNm. Version 0.1.0 counts all 30, and passes at 0.98.
# expect: status = fail|outside-scope|incomplete
type: composite-beam
beam: {section: IPE 500, steel: S355}
span: 9000
spacing: 9000
slab: {depth: 130, concrete: C25/30, deck: {direction: along, height: 60, rib_width: 145}, transverse_area: 393}
studs: {diameter: 19, height: 100, count: 30}
loads:
- {M: 1190, V: 397, V_at_M: 397}
