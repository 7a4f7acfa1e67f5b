title: {en: Forces of a steel beam against statics, pt: Esforços de viga de aço em relação à estática}
basis: method
source: {en: Equilibrium under downward loads, pt: Equilíbrio sob cargas verticais}
evidence: corroborated
severity: critical
kinds: [beam]
uses: [nbr8800/_shear]
mechanics: [force_diagrams]
not_checked: true
when: forces_are_given() and carries(element, 'Mx') and lacks_forces
steps:
  is_arm: stated(element.cantilever)
  determinate: is_arm or stated(not element.continuous)
  l: {value: L if determinate else one_span(element), unit: m}
  # Rows at several sections draw the diagram, and `shear` reads its slope.
  is_drawn: "stated(max([row.x for row in element.forces if given(row.x)]) - min([row.x for row in element.forces if given(row.x)]) > 0.4 * l)"
  M_d: {value: "greatest_moment(element, 'Mx')", unit: kN.m}
  M_own: {title: {en: Moment of its own weight, pt: Momento do peso próprio}, value: 77 * kN / m ** 3 * sec.A * l ** 2 / (2 if is_arm else 12 if determinate else 24), unit: kN.m}
  V_least: {value: (M_d if is_arm else 2 * M_d) / l, unit: kN}
  lacks_forces:
    cases:
      - when: M_d < 0.8 * M_own
        value: true
        note:
          en: "Its own weight alone gives {M_own} or more, and the design forces only {M_d}"
          pt: "Só o peso próprio produz {M_own} ou mais, e os esforços de cálculo trazem {M_d}"
      - when: (determinate or not is_drawn) and gives(element, 'Vy') and greatest_force(element, 'Vy') < 0.8 * V_least and 2 * V_least > V_y_Rd
        value: true
        note:
          en: "A moment of {M_d} needs a shear of {V_least} or more at a support, which is above the one given"
          pt: "O momento de {M_d} exige cortante de {V_least} ou mais no apoio, acima da informada"
      - value: false
note: {en: The forces given cannot be the greatest, pt: Os esforços informados não podem ser os máximos}
remedy: {en: Check the span and give the forces of the governing sections., pt: Confira o vão e informe os esforços das seções críticas.}
examples:
  - {given: &beam {profile: I 600 x 300 x 19 x 5 mm, grade: A572-50, length: 2 m, continuous: false, forces: [{state: uls, M: 800 kN.m, V: 10 kN}]}, expect: warning, says: 800 kN}
  - {given: {<<: *beam, length: 20 m, forces: [{state: uls, M: 800 kN.m, V: 160 kN}]}, expect: not_applicable}
  - {given: {<<: *beam, length: 30 m, forces: [{state: uls, M: 5 kN.m, V: 1 kN}]}, expect: warning, says: own weight}
  - {given: {<<: *beam, continuous: null}, expect: warning, says: 800 kN}
  - {given: {<<: *beam, continuous: true, span: 2 m}, expect: warning, says: 800 kN}
  - {given: {<<: *beam, continuous: null, forces: [{state: uls, x: 0 m, M: 800 kN.m, V: 0 kN}, {state: uls, x: 2 m, M: 800 kN.m, V: 0 kN}]}, expect: not_applicable}
  - {given: &light {<<: *beam, continuous: null, length: 30 m, forces: [{state: uls, M: 5 kN.m, V: 1 kN}]}, expect: warning, says: own weight}
  - {given: {<<: *light, continuous: true}, expect: not_applicable, source: its length may hold several spans}
