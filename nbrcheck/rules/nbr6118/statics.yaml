title: {en: Forces against statics, pt: Esforços em relação à estática}
basis: method
source: {en: Equilibrium under downward loads, pt: Equilíbrio sob cargas verticais}
evidence: corroborated
severity: critical
kinds: [beam, slab]
uses: [nbr6118/_materials, nbr6118/_section]
mechanics: [concrete.spans, concrete.demands]
when: has_forces(element, 'uls') and not stated(element.on_ground) and lacks_forces
steps:
  rows: forces(element, 'uls', ['Mx', 'Vy'])
  is_arm: stated(element.cantilever)
  determinate: >-
    (is_arm or stated(not element.continuous)) and not stated(element.in_soil)
    and (element.kind == 'beam' or is_arm or stated(element.spanning == 'one_way'))
  l: {value: element.span, unit: m}
  M_own: {title: {en: Moment of its own weight, pt: Momento do peso próprio}, value: 25 * kN / m ** 3 * Ac * l ** 2 / (2 if is_arm else 8), unit: kN.m}
  M_d: {value: "free_moment(rows, is_arm)", unit: kN.m}
  indeterminate: not determinate and not is_arm and not stated(element.in_soil) and not is_ribbed(element)
  # A square slab on four edges, the stiffest of all, has over a quarter of a strip's moment.
  M_shared: {value: "M_own if element.kind == 'beam' or stated(element.spanning == 'one_way') else M_own / 4", unit: kN.m}
  M_both: {value: "max([M_d] + [abs(r.My) for r in rows if given(r.My)])", unit: kN.m}
  M_ser:
    value: "min([free_moment(forces(element, state, ['Mx']), is_arm) for state in ['frequent', 'quasi_permanent'] if has_forces(element, state)])"
    unit: kN.m
  V_d: {value: "max([abs(r.V) for r in rows if given(r.V)])", unit: kN}
  V_least: {value: (M_d if is_arm else 2 * M_d) / l, unit: kN}
  frequent: "[moment(r, 'M') for r in forces(element, 'frequent', ['Mx'])]"
  # A fifth is left for clear spans and rounding; a shear that the concrete takes twice over cannot matter.
  lacks_forces:
    cases:
      # Its rows may be of a few sections only, so that nothing is told but by those in service.
      - when: element.is_prestressed
        value: determinate and stated(M_d > M_own and M_ser < 0.5 * M_own)
        note: &service
          en: "Its own weight alone gives {M_own}, and the service forces only {M_ser}"
          pt: "Só o peso próprio produz {M_own}, e os esforços de serviço trazem {M_ser}"
      - when: indeterminate and stated(0 < M_both < 0.5 * M_shared)
        value: true
        note:
          en: "Its own weight alone gives {M_shared} or more between span and support, and the design forces only {M_both}"
          pt: "Só o peso próprio produz {M_shared} ou mais, entre vão e apoio, e os esforços de cálculo trazem {M_both}"
      - when: determinate and stated(M_d < 0.8 * M_own) and (M_d > 0 or not shows(element, ['M']))
        value: true
        note:
          en: "Its own weight alone gives {M_own}, and the design forces only {M_d}"
          pt: "Só o peso próprio produz {M_own}, e os esforços de cálculo trazem {M_d}"
      - when: determinate and M_d > 0 and stated(M_ser < 0.8 * M_own)
        value: true
        note: *service
      - when: determinate and stated(V_d < 0.8 * V_least and 2 * V_least > 0.6 * fctd * bw * 0.8 * h)
        value: true
        note:
          en: "A moment of {M_d} needs a shear of {V_least} or more at a support, and the greatest given is {V_d}"
          pt: "O momento de {M_d} exige cortante de {V_least} ou mais no apoio, e a maior informada é {V_d}"
      - when: >-
          element.kind == 'beam' and determinate and not given(element.spans) and not given(element.global_id)
          and stated(element.length > 1.25 * l + 2 * h) and (is_arm or not is_restrained(element))
          and not (is_arm and given(element.support_faces))
        value: true
        note:
          en: "It is {element.length} long, with a single span of {l}"
          pt: "A peça tem {element.length} de comprimento e um único vão de {l}"
      - when: >-
          is_continuous(element) and stated(min([moment(r, 'M') for r in rows]) < -1.4 * fctm * bw * h ** 2 / 6)
          and stated(min(frequent) >= 0 and len(frequent) < 5)
        value: true
        note:
          en: It cracks over a support, and no frequent row gives the moment there
          pt: A peça fissura sobre o apoio, e nenhum esforço frequente traz o momento nessa seção
      - value: false
not_checked: true
note: {en: The forces given cannot be the greatest, pt: Os esforços informados não podem ser os máximos}
remedy: {en: Check the span and give the forces of the governing sections., pt: Confira o vão e informe os esforços das seções críticas.}
examples:
  - {given: &beam {concrete: C30, section: 20 x 50 cm, span: 5 m, continuous: false, forces: [{state: uls, M: 100 kN.m, V: 80 kN}]}, expect: not_applicable}
  - {given: {<<: *beam, forces: [{state: uls, M: 5 kN.m, V: 80 kN}]}, expect: warning, says: "7.81"}
  - {given: {<<: *beam, forces: [{state: uls, M: 100 kN.m, V: 80 kN}, {state: frequent, M: 1 kN.m}]}, expect: warning, says: service}
  - {given: {<<: *beam, forces: [{state: uls, M: 100 kN.m, V: 0 kN}]}, expect: warning, says: 40 kN}
  - {given: {<<: *beam, length: 9 m}, expect: warning, says: single span}
  - given: {<<: *beam, continuous: true, forces: [{state: uls, M: -100 kN.m}, {state: frequent, M: 30 kN.m}]}
    expect: warning
    says: over a support
  - {given: {<<: *beam, continuous: true, forces: [{state: uls, M: 1 kN.m}, {state: uls, M: -2 kN.m}]}, expect: warning, says: "7.81"}
  - given: {kind: slab, thickness: 12 cm, span: 8 m, spanning: two_way, forces: [{state: uls, M: 2 kN.m/m, My: 2 kN.m/m}]}
    expect: warning
    says: between span and support
