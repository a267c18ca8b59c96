# Friction holds 140 of 155 kN, so the plate slips and bears on its anchors. Friction does not relieve the concrete (CEN/TS 1992-4-1, 5.2.1.2),
# whose edge resists 22.6 kN. Version 0.1.0 gives the concrete 15 kN, and passes at 0.67.
# expect: status = fail
type: base-plate
column: {section: HEB 240, steel: S355}
plate: {length: 480, width: 400, thickness: 35, steel: S355}
anchors: {size: M24, class: 8.8, threads: rolled, lever: 180, gauge: 260, embedment: 200, head_diameter: 60, head_thickness: 15}
welds: {flange: 9, web: 5}
foundation: {concrete: C30/37, block: {length: 580, width: 500, depth: 800}}
grout: {thickness: 10, strength: 50}
loads:
- {N: -700, V: 155}
