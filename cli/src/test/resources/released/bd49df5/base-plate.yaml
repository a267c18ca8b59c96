# A moment-resisting base with cast-in headed anchors, and a pinned one with a single row between the flanges.
joints:
- type: base-plate
  name: Fixed base
  column: {section: HEB 240, steel: S355}
  plate: {length: 480, width: 400, thickness: 35, steel: S355}
  anchors: {size: M24, class: 8.8, threads: rolled, lever: 180, gauge: 260, embedment: 450, head_diameter: 80, head_thickness: 15}
  welds: {flange: 9, web: 5}
  foundation: {concrete: C30/37, block: {length: 1800, width: 1600, depth: 800}}
  grout: {thickness: 30, strength: 50}
  frame: {storey_height: 4000, braced: false}
  loads:
  - {name: Gravity, N: -1400, M: 40, V: 25}
  - {name: Wind, N: -250, M: 85, V: 70}
- type: base-plate
  name: Pinned base
  column: {section: HEA 200, steel: S275}
  plate: {length: 260, width: 260, thickness: 20, steel: S275}
  anchors: {size: M20, class: 5.6, lever: 0, gauge: 110, embedment: 250}
  welds: {flange: 4, web: 4}
  foundation: {concrete: C25/30, block: {length: 900, width: 900, depth: 600}}
  grout: {thickness: 30, strength: 40}
  loads:
  - {name: Gravity, N: -700, V: 30}
  - {name: Uplift, N: 40, V: 10}
