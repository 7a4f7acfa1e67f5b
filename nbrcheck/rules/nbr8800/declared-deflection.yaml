title: {en: Declared deflection against the moments, pt: Flecha declarada ante os momentos}
basis: method
source: {en: The elastic line of the beam, pt: A linha elástica da viga}
evidence: corroborated
severity: major
kinds: [beam, member, column]
uses: [nbr8800/_lengths, nbr8800/_deflection]
mechanics: [force_diagrams]
not_checked: true
when:
  - given(a) and not given(element.composite) and carries(element, 'Mx')
  - a_least > 1.25 * a and a_least > a_lim
steps:
  is_arm: stated(element.cantilever)
  is_post: is_arm and given(element.drift) and element.kind == 'column'
  a: {value: element.drift if is_post else element.deflection, unit: mm}
  l: {value: one_span(element), unit: m}
  rows: forces(element, 'uls', ['Mx'])
  M_d: {value: "bending_peak(element, rows)", unit: kN.m}
  # With no rows in service, half the design moment stands for them.
  M_ser:
    unit: kN.m
    value: >-
      min(first_given(max([bending_peak(element, forces(element, state, ['Mx'])) for state in ['rare', 'characteristic', 'frequent', 'quasi_permanent']
      if has_forces(element, state)]), M_d / 2), M_d / 1.4)
  a_least:
    title: {en: Least deflection that the moments give, pt: Menor flecha que os momentos produzem}
    value: least_sag(element, rows) * M_ser * l ** 2 / (E * sec.I_x) - first_given(element.camber, 0)
    unit: mm
  a_lim: {value: "l * (2 if is_arm and not is_post else 1) / span_ratio(first_given(element.deflection_case, 'floor'))", unit: mm}
note:
  en: "A moment of {M_ser} in service deflects it by about {a_least} or more, and not the {a} declared"
  pt: "Um momento de serviço de {M_ser} produz flecha de cerca de {a_least} ou mais, e não os {a} declarados"
remedy: {en: Work the deflection out again or give the camber., pt: Recalcule a flecha ou informe a contraflecha.}
examples:
  - given: &beam {profile: PS 300 x 200 x 9.5 x 8 mm, length: 12 m, deflection: 5 mm, forces: [{state: uls, M: 150 kN.m}, {state: rare, M: 105 kN.m}]}
    expect: warning
    says: 66.32 mm
    source: I = 9499 cm⁴; 105 × 12² / (12 × 18998 kN·m²)
  - {given: {<<: *beam, camber: 60 mm}, expect: not_applicable}
  - {given: {<<: *beam, length: 4 m}, expect: not_applicable}
  - {given: {<<: *beam, continuous: true}, expect: not_applicable, source: its length may hold several spans}
  - {given: {<<: *beam, continuous: true, span: 15 m}, expect: warning, says: 51.81 mm, source: "fixed ends, 105 × 15² / (24 × 18998)"}
  - {given: {<<: *beam, cantilever: true, length: 9 m, forces: [{state: uls, M: -200 kN.m}]}, expect: warning, says: 85.27 mm, source: 100 × 9² / (5 × 18998)}
  - {given: {<<: *beam, kind: member}, expect: warning}
  - {given: {<<: *beam, kind: column, cantilever: true, length: 6 m, deflection: null, drift: 2 mm}, expect: warning, says: 49.74 mm, source: 105 × 6² / (4 × 18998)}
