# A 5 mm fillet round a brace that is used to 0.14. EN 1993-1-8 7.3.1(6), as recalled, waives full strength where a smaller weld is
# justified; version 0.1.0 has no such check. Judgement.
# expect: status = pass
type: hollow-joint
chord: {section: SHS 150x150x8, steel: S355, finish: hot}
braces:
- {section: SHS 90x90x5, steel: S355, finish: hot, angle: 90, weld: 5}
loads:
- {N1: 30}
