title: {en: Beams and slabs in compression, pt: Vigas e lajes comprimidas}
clause: 15.8.3.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, slab]
uses: [nbr6118/_resistance, nbr6118/_gamma_n, nbr6118/_stiffness]
mechanics: [concrete.spans, concrete.envelope]
when:
  - stated(N_max > 0) and (stated(N_max > 0.1 * Ac * fcd) or stated(N_max > 0.05 * N_e))
  - Nd > 0
# The minimum moment is taken about one axis at a time, and the row's own second-order moments about both at once.
worst: ["axis in (['x'] if held else ['x', 'y', 'xy'])", "case in envelope(element, rows, ['M', 'My'])", "sense in [1, -1]"]
steps:
  rows: forces(element, 'uls', ['N', 'Mx', 'My'])
  N_max: {value: "max([force(r, 'N') for r in rows]) if shows(element, ['N']) else 0", unit: kN}
  held: element.kind == 'slab' or is_held_sideways(element)
  l_x: {value: "first_given(element.effective_length_x, element.effective_length, longest_span(element))", unit: m}
  l_y: {value: "first_given(element.effective_length_y, element.unbraced_length, element.effective_length)", unit: m}
  N_e:
    title: {en: Euler load, pt: Carga de Euler}
    value: pi ** 2 * Ecs * min(section.inertia_x / l_x ** 2, section.inertia_x / l_x ** 2 if held else section.inertia_y / first_given(l_y, l_x) ** 2)
    unit: kN
  Nd: {value: "gamma_n * force(case, 'N')", unit: kN}
  local_in:
    value: stated(case.second_order) and element.local_effects_included
    one_of: ["false", "true"]
    note:
      en: "The verdict holds whether or not the second-order forces include the local effects (local_effects_included)"
      pt: "O resultado vale quer os esforços de 2ª ordem incluam os efeitos locais, quer não (local_effects_included)"
  eps_r: 0.005 / max(Nd / (Ac * fcd) + 0.5, 1)

  le_x: {value: 0 if stated(element.fully_braced) else l_x, unit: m}
  lambda_x: {value: le_x / sqrt(section.inertia_x / Ac), clause: 15.8.2}
  M1d_x: {value: "gamma_n * moment(case, 'M')", unit: kN.m}
  M1d_min_x: {value: Nd * (15 * mm + 0.03 * h) if axis == 'x' else 0, unit: kN.m, clause: 11.3.3.4.3}
  M2d_x:
    value: 0 if axis == 'y' or lambda_x <= clamp(25 + 12.5 * abs(M1d_x) / (Nd * h), 35, 90) else Nd * le_x ** 2 / 10 * eps_r / h
    unit: kN.m
  Md_tot_x: {value: "max(abs(M1d_x) + (0 if local_in else M2d_x), M1d_min_x + M2d_x)", unit: kN.m}

  le_y:
    unit: m
    cases:
      - {when: held or axis == 'x', value: 0}
      - {when: given(l_y), value: l_y}
      - missing: unbraced_length
    between: [l_x, 0 * m]
  b: {value: overall_width(section), unit: cm}
  lambda_y: {value: le_y / sqrt(section.inertia_y / Ac), clause: 15.8.2}
  M1d_y: {value: "0 if element.kind == 'slab' else gamma_n * moment(case, 'My')", unit: kN.m}
  M1d_min_y: {value: Nd * (15 * mm + 0.03 * b) if axis == 'y' else 0, unit: kN.m, clause: 11.3.3.4.3}
  M2d_y:
    value: 0 if lambda_y <= clamp(25 + 12.5 * abs(M1d_y) / (Nd * b), 35, 90) else Nd * le_y ** 2 / 10 * eps_r / b
    unit: kN.m
  Md_tot_y: {value: "max(abs(M1d_y) + (0 if local_in else M2d_y), M1d_min_y + M2d_y)", unit: kN.m}

  lambda_a: max(lambda_x, lambda_y)
  # A moment above the minimum has its own sense; a smaller one may bend the member either way.
  Mxd: {value: "(M1d_x / abs(M1d_x) if abs(M1d_x) > M1d_min_x else sense) * Md_tot_x", unit: kN.m}
  Myd: {value: "(M1d_y / abs(M1d_y) if abs(M1d_y) > M1d_min_y else sense) * Md_tot_y", unit: kN.m}
  face: {replaces: true, value: tension_face(Mxd)}
require:
  - {that: Md <= MRd, when: certain and within_range and Md > 0}
  - {that: Nd <= Rd.NRd_compression, when: certain and not within_range, unit: kN}
  - not_checked: true
    when: lambda_a > 90 and not local_in
    clause: 15.8.4
    note:
      en: "With a slenderness of {lambda_a}, the member needs creep and a second-order analysis (second_order, local_effects_included)"
      pt: "Com esbeltez de {lambda_a}, a peça exige fluência e análise de 2ª ordem (second_order, local_effects_included)"
unit: kN.m
remedy: {en: Brace the member or design it as a column., pt: Trave a peça ou dimensione-a como pilar.}
examples:
  - given: &strut
      concrete: C30
      steel: CA-50
      section: 20 x 50 cm
      cover: 30 mm
      span: 5 m
      unbraced_length: 0 m
      reinforcement: [{role: bottom, bars: 3 Ø 16}, {role: top, bars: 3 Ø 16}]
      forces: [{state: uls, N: 1500 kN, M: 10 kN.m}]
    expect: pass
    value: 45 kN.m
    source: λ = 34.6, so only 1500 kN × (1.5 + 0.03 × 50) cm
  - given: {<<: *strut, unbraced_length: 5 m}
    expect: fail
    value: 110.1 kN.m
    source: about y, 1500 kN × (2.1 + 5.21) cm, with the 10 kN·m about x
  - {given: {<<: *strut, unbraced_length: null}, expect: missing_data, missing: [unbraced_length]}
  - {given: {<<: *strut, unbraced_length: 5 m, forces: [{state: uls, N: 1500 kN, M: 10 kN.m, second_order: true}]}, expect: fail, value: 110.1 kN.m}
  - {given: {<<: *strut, span: 12 m, fully_braced: true}, expect: pass, value: 45 kN.m}
  - {given: {<<: *strut, forces: [{state: uls, N: 30 kN, M: 80 kN.m}]}, expect: not_applicable}
