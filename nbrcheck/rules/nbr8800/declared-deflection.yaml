title: {en: Declared deflection against the moments, pt: Flecha declarada ante os momentos}
basis: method
source: {en: The elastic line of the beam, pt: A linha elástica da viga}
evidence: corroborated
severity: major
kinds: [beam, member, column]
uses: [nbr8800/_lengths, nbr8800/_deflection]
mechanics: [least_deflections]
not_checked: true
# Once the least deflection denies the claim, the usual one decides.
when:
  - given(a) and not given(element.composite) and (carries(element, 'Mx') or is_post and carries(element, 'My'))
  - a_least > 1.25 * a and a_usual > a_lim
worst: ["plane in (['x', 'y'] if is_post else ['x'])", "sag in sags(element, rows, plane)"]
part: "'Mx' if plane == 'x' else 'My'"
steps:
  is_arm: stated(element.cantilever)
  is_post: is_arm and given(element.drift) and (element.kind == 'column' or element.kind == 'member' and not given(element.deflection))
  a: {value: element.drift if is_post else element.deflection, unit: mm}
  l: {value: sag.l_span, unit: m}
  rows: forces(element, 'uls', ['Mx'] if plane == 'x' else ['My'])
  M_d: {value: "max([each.M for each in sags(element, rows, plane)])", unit: kN.m}
  M_service:
    unit: kN.m
    value: >-
      max([each.M for state in ['rare', 'characteristic', 'frequent', 'quasi_permanent'] if has_forces(element, state)
      for each in sags(element, forces(element, state, ['Mx'] if plane == 'x' else ['My']), plane)])
  # With no rows in service, the moment is at least half the design one, and as a rule 1 / 1.4 of it.
  M_ser: {value: "sag.M * min(first_given(M_service / M_d, 1 / 2), 1 / 1.4)", unit: kN.m}
  M_usual: {value: M_ser if given(M_service) else sag.M / 1.4, unit: kN.m}
  I_bent: {value: sec.I_x if plane == 'x' else sec.I_y, unit: cm4}
  camber: {value: "first_given(element.camber, 0)", unit: mm}
  a_least:
    title: {en: Least deflection that the moments give, pt: Menor flecha que os momentos produzem}
    value: sag.least * M_ser * l ** 2 / (E * I_bent) - camber
    unit: mm
  a_usual: {value: sag.usual * M_usual * l ** 2 / (E * I_bent) - camber, unit: mm}
  a_lim: {value: "l * (2 if is_arm and not is_post else 1) / span_ratio(first_given(element.deflection_case, 'shed' if is_post else 'floor'))", unit: mm}
note:
  en: "A moment of {M_ser} in service deflects it by about {a_least} or more, and not the {a} declared. The likely deflection is {a_usual}, and the limit {a_lim}"
  pt: "Um momento de serviço de {M_ser} produz flecha de cerca de {a_least} ou mais, e não os {a} declarados. A flecha provável é de {a_usual}, e o limite, de {a_lim}"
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
  - given: &post {<<: *beam, kind: column, cantilever: true, length: 6 m, deflection: null, drift: 2 mm, deflection_case: shed, forces: [{state: uls, M: 72 kN.m}]}
    expect: warning
    says: likely deflection is 32.48 mm
    source: 72 / 1.4 × 6² / (3 × 18998), against 20 mm; the least is 17.05 mm
  - {given: {<<: *post, drift: 15 mm}, expect: not_applicable}
  - {given: {<<: *post, forces: [{state: uls, M: 42 kN.m}]}, expect: not_applicable, source: 18.95 mm}
  - {given: {<<: *post, forces: [{state: uls, My: 14 kN.m}]}, expect: warning, says: likely deflection is 47.3, source: "Iy = 1268 cm⁴; 10 × 6² / (3 × 2536)"}
