title: {en: Moments that the supports imply, pt: Momentos que os apoios implicam}
basis: method
source: {en: Equilibrium under downward loads, pt: Equilíbrio sob cargas verticais}
evidence: corroborated
severity: critical
kinds: [beam, slab]
mechanics: [concrete.spans, concrete.demands]
when: stated(len(moments) > 0) and (stated(element.cantilever) or is_continuous(element) or two_way or lacks_sagging or lacks_torque)
steps:
  rows: forces(element, 'uls', ['Mx', 'My'])
  moments:
    value: "[moment(r, 'M') for r in rows] + [moment(r, 'My') for r in rows if element.kind == 'slab' and shows(element, ['My'])] if shows(element, ['M', 'My']) else []"
  signed: stated(project.signs.moments == 'signed')
  lacks_hogging: min(moments) >= 0 and max(moments) > 0 and (not signed if stated(element.cantilever) else is_continuous(element))
  lacks_sagging: max(moments) <= 0 and min(moments) < 0 and stated(not element.continuous) and not stated(element.cantilever) and not signed
  two_way: element.kind == 'slab' and is_two_way(element, 2)
  lacks_My: two_way and not any([given(r.My) for r in rows])
  lacks_torque: >-
    element.kind == 'beam' and not any([given(r.T) for r in rows]) and len(carried(element)) == 1
    and first(carried(element)).kind == 'slab' and stated(first(carried(element)).cantilever)
  given_all:
    cases:
      - when: lacks_hogging and stated(element.cantilever)
        missing: project.signs.moments
        note:
          en: "a cantilever hogs, and all its moments are positive, which puts the bottom in tension"
          pt: "o balanço tem momento negativo, e todos os informados são positivos, o que traciona a face inferior"
      - when: lacks_hogging
        missing: forces.M
        note:
          en: "it is continuous, and no row gives the negative moment over a support"
          pt: "a peça é contínua, e nenhum esforço traz o momento negativo sobre o apoio"
      - when: lacks_My
        missing: forces.My
        note: {en: "the slab spans both ways, and only one has moments", pt: "a laje é armada em duas direções, e só uma tem momentos"}
      - when: lacks_torque
        missing: forces.T
        note:
          en: "it carries a cantilever slab and nothing that balances it"
          pt: "a viga recebe uma laje em balanço, e nada que a equilibre"
      - value: true
require:
  - given_all
  - not_checked: true
    when: lacks_sagging
    note:
      en: "A simple span sags, and all its moments are negative, which puts the top in tension (project.signs.moments)"
      pt: "O vão biapoiado tem momento positivo, e todos os informados são negativos, o que traciona a face superior (project.signs.moments)"
remedy: {en: Give every design moment with its sign., pt: Informe todos os momentos de cálculo com o seu sinal.}
examples:
  - {given: &arm {cantilever: true, forces: [{state: uls, M: 100 kN.m}]}, expect: missing_data, missing: [project.signs.moments]}
  - {given: *arm, project: {signs: {moments: magnitudes}}, expect: pass}
  - {given: {continuous: false, forces: [{state: uls, M: -100 kN.m}]}, expect: warning}
  - {given: {continuous: true, forces: [{state: uls, M: 100 kN.m}]}, expect: missing_data, missing: [forces.M]}
  - {given: {continuous: true, forces: [{state: uls, M: 100 kN.m}, {state: uls, M: -80 kN.m}]}, expect: pass}
  - {given: {kind: slab, spanning: two_way, forces: [{state: uls, M: 10 kN.m/m}]}, expect: missing_data, missing: [forces.My]}
  - given: {forces: [{state: uls, M: 100 kN.m}]}
    elements: [{id: L, kind: slab, cantilever: true, supported_by: [X]}]
    expect: missing_data
    missing: [forces.T]
