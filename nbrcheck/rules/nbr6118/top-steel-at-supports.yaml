title: {en: Top steel over the supports, pt: Armadura negativa sobre os apoios}
clause: 17.3.5.2.1
basis: standard
evidence: corroborated
severity: critical
kinds: [beam]
uses: [nbr6118/_measured]
mechanics: [concrete.absent_bars]
# Precast beams in line usually rest each on its own. A beam with no main bars is reported by bars-present.
when:
  - stated(element.bars_modelled) and not stated(element.precast) and not element.is_prestressed
  - "groups_with_role(element, ['bottom', 'top', 'longitudinal']) > 0"
worst: case in hogging_faces(element)
steps:
  has_top_bars:
    cases:
      - {when: case.top_bars > 0, value: true}
      - {when: has_unread(element), value: all_read}
      - value: false
        note:
          en: "The beam goes on over the support at {case.x}, and no top bar reaches it"
          pt: "A viga tem continuidade no apoio em {case.x}, e nenhuma barra superior chega a ele"
require: has_top_bars
place: case.place
remedy:
  en: Run top bars across the support, and anchor them in the spans at its sides.
  pt: Disponha barras superiores sobre o apoio, ancoradas nos vãos vizinhos.
examples:
  - given: &beam
      bars_modelled: true
      length: 8 m
      support_faces: [{start: 0 m, end: 0.2 m}, {start: 3.9 m, end: 4.1 m, interior: true}, {start: 7.8 m, end: 8 m}]
      reinforcement: [{role: bottom, bars: 2 Ø 10}, {role: top, bars: 2 Ø 10, start: 3 m, end: 5 m}]
    expect: pass
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 2 Ø 10}]}, expect: fail, says: no top bar}
  - {given: {<<: *beam, reinforcement: [{role: top, bars: 2 Ø 10, start: 0 m, end: 4 m}]}, expect: fail, says: 4.1}
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 2 Ø 10, incomplete: true}]}, expect: missing_data}
  - {given: {<<: *beam, support_faces: [{start: 0 m, end: 0.2 m}, {start: 7.8 m, end: 8 m}]}, expect: not_applicable}
  - given: {<<: *beam, length: 2 m, cantilever: true, support_faces: [{start: 0 m, end: 0.2 m}]}
    expect: fail
