# A welded hanger with two rows of bolts.
type: t-stub
name: Hanger
flange: {thickness: 20, width: 200, length: 180, steel: S275}
web: {thickness: 12, weld: 7}
bolts: {size: M20, class: 8.8, gauge: 110, rows: 2, pitch: 90}
loads:
- {name: ULS, N: 300}
