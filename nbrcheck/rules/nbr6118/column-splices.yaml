title: {en: Column bars with no lap or starter, pt: Barras de pilar sem traspasse nem arranque}
clause: "9.5"
basis: standard
evidence: corroborated
severity: critical
kinds: [column]
uses: [nbr6118/_measured]
mechanics: [concrete.absent_bars]
# Couplers and welds are seldom drawn, so this is never sure.
when: stated(element.bars_modelled) and not stated(element.precast) and not has_unread(element)
worst: case in unspliced(element, 10)
not_checked: true
note:
  en: Its bars stop with no lap, starter or anchorage, in a model that details them elsewhere
  pt: Suas barras terminam sem traspasse, arranque ou ancoragem, em um modelo que os detalha em outros pontos
remedy:
  en: Lap the bars with those below, or add starters. If they are coupled or welded, confirm it on the drawings.
  pt: Emende as barras com as de baixo, ou disponha arranques. Se há luvas ou solda, confirme nos desenhos.
examples:
  - given: &column
      length: 6 m
      bars_modelled: true
      reinforcement:
        - {role: longitudinal, bars: 4 Ø 16, start: 0 m, end: 3 m, measured: true}
        - {role: longitudinal, bars: 4 Ø 16, start: 3 m, end: 6 m, measured: true}
    expect: warning
  - {given: {<<: *column, reinforcement: [{role: longitudinal, bars: 4 Ø 16, measured: true}]}, expect: not_applicable}
