# A beam splice that must not slip in service.
type: cover-plate-splice
name: Beam splice
beam: {section: UB 457x191x67, steel: S275}
gap: 10
bolts: {size: M20, class: 8.8, category: B, slip_factor: 0.5}
flange_covers: {thickness: 12, width: 180, steel: S275, rows: 3, offset: 60, pitch: 80, gauge: 120, end: 60}
web_covers: {thickness: 10, height: 340, steel: S275, rows: 2, per_row: 3, offset: 70, pitch: 85, gauge: 120, end: 50}
loads:
- {name: ULS, M: 180, V: 150, N: -150, service: {M: 120, V: 100, N: -100}}
