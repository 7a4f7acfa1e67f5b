title: {en: Welded splices and couplers, pt: Emendas por solda e por luvas}
clause: "9.5"
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
mechanics: [concrete.bars_by_role]
when: any([bar.welded for bar in having(element, 'welded') if bar.role != 'mesh'])
not_checked: true
note: {en: The bars count in full across their welds or couplers, pt: As barras foram consideradas com resistência plena nas soldas ou luvas}
remedy: {en: Check the splices apart., pt: Verifique as emendas à parte.}
examples:
  - {given: {reinforcement: [{role: bottom, bars: 3 Ø 25, welded: true}]}, expect: warning}
  - {given: {reinforcement: [{role: bottom, bars: 3 Ø 25, welded: false}]}, expect: not_applicable}
