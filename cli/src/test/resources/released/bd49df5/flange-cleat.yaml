# Angles 150 × 90 × 15 on both flanges.
type: flange-cleat
name: Cleated joint
column: {section: HEB 200, steel: S275}
beam: {section: IPE 300, steel: S275}
cleats: {thickness: 15, root_radius: 12, column_leg: 90, beam_leg: 150, length: 180, gap: 5, steel: S275}
bolts: {size: M20, class: 8.8, gauge: 100, offset: 50}
beam_bolts: {rows: 2, offset: 55, pitch: 60, gauge: 80}
loads:
- {name: ULS, M: 45, V: 70}
