title: {en: Crack width, pt: Abertura de fissuras}
clause: 17.3.3.2
basis: standard
evidence: corroborated
severity: major
kinds: [beam, slab, wall, column, pile, caisson, footing, retaining_wall, member]
uses: [nbr6118/_stresses, nbr6118/_cracked, nbr6118/_levels, nbr6118/_surface]
mechanics: [concrete.cracks, concrete.envelope, concrete.pulls]
when:
  - element.kind in ['beam', 'slab'] or is_stretched(element, 'frequent') or is_bent(element) or is_tie(element)
  - not element.is_prestressed or level == 1
worst: ["case in envelope(element, rows, ['M', 'My'])", "way in ways(element, case)"]
tables:
  width_limit:
    clause: table 13.4
    unit: mm
    rows: {I: 0.4, II: 0.3, III: 0.3, IV: 0.2}
steps:
  rows: service_rows(element, 'frequent')
  row: case
  across: {value: way.secondary, replaces: true}
  alpha_e: {title: {en: Modular ratio, pt: Razão entre os módulos}, value: 15}
  M_ref: first_given(stage_moment(element, 'quasi_permanent', case.x, case.section), M_k)
  state: {title: {en: Cracked section, pt: Seção fissurada}, value: "crack(element, body, case)"}
  zone: crack_zone(element, body, state, way.face, 7.5)
  bar: zone.weakest
  rho_r: zone.As / zone.Acr
  w_1: {value: zone.phi / (12.5 * eta1) * zone.sigma_s / Es * 3 * zone.sigma_s / fctm, unit: mm}
  w_2: {value: zone.phi / (12.5 * eta1) * zone.sigma_s / Es * (4 / rho_r + 45), unit: mm}
  w_lim:
    value: 0.2 * mm if element.is_prestressed else width_limit(element.exposure)
    between: [width_limit('IV'), width_limit('I')]
    unit: mm
    clause: table 13.4
  sigma_face: {value: (sigma_b if way.face == 'bottom' else sigma_t) + sigma_y, unit: MPa}
  w_k:
    title: {en: Crack width, pt: Abertura característica}
    unit: mm
    cases:
      - when: not stated(min(w_1, w_2) <= w_lim) and stated(sigma_face <= fct_f)
        value: 0
        note:
          en: "No crack forms, since the tension of {sigma_face} is within {fct_f}"
          pt: "Não há formação de fissuras: a tração de {sigma_face} não passa de {fct_f}"
      - when: case.state != 'frequent' and min(w_1, w_2) > w_lim
        missing: forces
        note:
          en: "the limit is missed under the full service loads, so the frequent combination is needed"
          pt: "o limite não é atendido com as cargas de serviço totais; é preciso a combinação frequente"
      - value: min(w_1, w_2)
  missed: w_k > w_lim
answers: {frequent: [Mx, My]}
require:
  - {that: w_k <= w_lim, when: settled}
  - that: zone.sigma_s <= fyk
    when: stated(0 < w_k <= w_lim and zone.sigma_s > fyk)
    unit: MPa
    note:
      en: "The bars yield in service, and the formula for the width no longer holds"
      pt: "A armadura escoa em serviço, e a fórmula da abertura deixa de valer"
unit: mm
figure: cracked_figure(body, state)
remedy:
  en: Use more and thinner bars, or add steel to lower its stress.
  pt: Use mais barras, de menor diâmetro, ou aumente a armadura para reduzir a tensão.
examples:
  - given: &beam
      section: 20 x 50 cm
      effective_depth: 46 cm
      concrete: C25
      steel: CA-50
      exposure: II
      reinforcement: [{role: bottom, bars: 4 Ø 16}]
      forces: [{case: CF, state: frequent, M: 80 kN.m}]
    expect: pass
    value: 0.1379 mm
    limit: 0.3 mm
    source: x = 18.28 cm, σs = 249.3 MPa, Acr = 320 cm²; w1 = 0.1969 mm
  - given: &coarse {<<: *beam, exposure: IV, reinforcement: [{role: bottom, bars: 2 Ø 25}], forces: [{state: frequent, M: 110 kN.m}]}
    expect: fail
    value: 0.2772 mm
    limit: 0.2 mm
    source: x = 19.68 cm, σs = 284.1 MPa, Acr = 455 cm²
  - {given: {<<: *coarse, exposure: I}, expect: pass, limit: 0.4 mm}
  - {given: {<<: *beam, concrete: C70}, expect: pass, value: 0.1094 mm, source: fctm = 4.610 MPa}
  - {given: {<<: *beam, concrete: C90}, expect: pass, value: 0.1001 mm, source: fctm = 5.045 MPa}
  - {given: {<<: *beam, steel: CA-60}, expect: fail, value: 0.3102 mm, source: η1 = 1}
  - {given: {<<: *beam, steel: CA-60}, edition: 2014, expect: pass, value: 0.2216 mm, source: η1 = 1.4}
  - {given: {<<: *beam, forces: [{state: frequent, M: 0 kN.m}]}, expect: pass, value: 0 mm}
  - {given: {<<: *beam, forces: [{state: frequent, M: -10 kN.m}]}, expect: pass, says: No crack forms}
  - {given: {<<: *beam, forces: [{state: frequent, M: -80 kN.m}]}, expect: missing_data, missing: [reinforcement]}
  - {given: {<<: *beam, forces: [{state: frequent, M: 165 kN.m}]}, expect: fail, says: yield}
  - {given: {<<: *beam, forces: [{state: characteristic, M: 80 kN.m}]}, expect: pass, says: stand in}
  - {given: {<<: *coarse, forces: [{state: rare, M: 110 kN.m}]}, expect: missing_data, missing: [forces]}
  - {given: {<<: *beam, forces: [{state: uls, M: 120 kN.m}]}, expect: missing_data, missing: [forces]}
  - {given: {<<: *beam, kind: column, forces: [{state: frequent, N: 500 kN}]}, expect: not_applicable}
