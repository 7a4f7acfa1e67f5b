title: {en: Tension steel along the whole span, pt: Armadura de tração ao longo de todo o vão}
clause: 17.3.5.2.1
basis: standard
evidence: corroborated
severity: critical
kinds: [beam]
uses: [nbr6118/_measured]
mechanics: [concrete.absent_bars]
when: stated(element.bars_modelled) and not element.is_prestressed
worst: case in steel_along_spans(element, 10)
steps:
  is_unbroken:
    cases:
      - {when: not case.broken, value: true}
      - {when: has_unread(element), value: all_read}
      - value: false
        note:
          en: "At {case.x} the bars on the face in tension stop, and no bar passes or laps them"
          pt: "Em {case.x} as barras da face tracionada terminam, sem outra que passe ou que as traspasse"
require: is_unbroken
place: case.place
remedy:
  en: Run the bottom bars through the span, and a cantilever's top bars to its tip, or lap them.
  pt: Leve as barras inferiores por todo o vão, e as superiores de um balanço até a ponta, ou emende-as por traspasse.
examples:
  - given: &beam
      bars_modelled: true
      length: 4 m
      spans: [{number: 1, start: 0.1 m, end: 3.9 m, length: 3.8 m, clear: 3.6 m}]
      reinforcement: [{role: bottom, bars: 2 Ø 10, start: 0 m, end: 4 m}, {role: bottom, bars: 1 Ø 10, start: 1 m, end: 3 m}]
    expect: pass
  - given: {<<: *beam, reinforcement: [&a {role: bottom, bars: 2 Ø 10, start: 0 m, end: 2 m}, &b {role: bottom, bars: 2 Ø 10, start: 2 m, end: 4 m}]}
    expect: fail
    says: At 2 m
  - {given: {<<: *beam, reinforcement: [{<<: *a, lap: {length: 60 cm}}, {<<: *b, lap: {length: 60 cm}}]}, expect: pass}
  - {given: {<<: *beam, reinforcement: [{<<: *a, incomplete: true}]}, expect: missing_data}
  - given:
      <<: *beam
      spans: [{number: 1, start: 0.1 m, end: 4 m, length: 3.9 m, clear: 3.8 m, cantilever: true}]
      reinforcement: [{<<: *a, role: top}]
    expect: fail
