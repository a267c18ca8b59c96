# A beam welded to an unstiffened column.
type: welded
name: Welded joint
column: {section: HEB 200, steel: S235}
beam: {section: IPE 300, steel: S235}
welds: {flange: 6, web: 4}
loads:
- {name: ULS, M: 75, V: 90}
