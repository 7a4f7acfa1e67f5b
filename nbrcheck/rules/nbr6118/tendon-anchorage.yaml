title: {en: Anchorage zones of tendons, pt: Zonas de ancoragem dos cabos}
clause: "21.2"
basis: standard
evidence: unverified
severity: critical
kinds: [beam, slab]
mechanics: [concrete.bars_by_role]
when: element.is_prestressed and len(any_with_role(element, ['splitting'])) > 0
not_checked: true
note: {en: The bars against splitting are given and were not checked, pt: A armadura de fretagem foi informada e não foi verificada}
remedy: {en: Check the anchorage zones apart., pt: Verifique as zonas de ancoragem à parte.}
examples:
  - {given: {prestressing: bonded, reinforcement: [{role: splitting, bars: 6 Ø 10}]}, expect: warning}
  - {given: {prestressing: bonded}, expect: not_applicable}
