title: {en: Beams and slabs in compression, pt: Vigas e lajes comprimidas}
clause: 15.8.3.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, slab, member]
uses: [nbr6118/_resistance, nbr6118/_gamma_n, nbr6118/_stiffness]
mechanics: [concrete.spans, concrete.envelope]
when:
  - stated(N_max > 0) and (stated(N_max > 0.1 * Ac * fcd) or stated(N_max > 0.05 * N_e)) and not stated(element.fully_braced)
  - Nd > 0
worst: ["axis in (['x'] if held else ['x', 'y'])", "case in envelope(element, rows, ['M', 'My'])", "sense in [1, -1]"]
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
  le:
    unit: m
    cases:
      - {when: axis == 'x', value: l_x}
      - {when: given(l_y) or element.kind == 'member', value: "first_given(l_y, l_x)"}
      - missing: unbraced_length
    between: [l_x, 0 * m]
  h_a: {value: h if axis == 'x' else overall_width(section), unit: cm}
  lambda_a: {value: le / sqrt((section.inertia_x if axis == 'x' else section.inertia_y) / Ac), clause: 15.8.2}
  Nd: {value: "gamma_n * force(case, 'N')", unit: kN}
  M1d: {value: "gamma_n * moment(case, 'M' if axis == 'x' else 'My')", unit: kN.m}
  M1d_min: {value: Nd * (15 * mm + 0.03 * h_a), unit: kN.m, clause: 11.3.3.4.3}
  e_2:
    unit: cm
    value: >-
      0 if stated(case.second_order) or lambda_a <= clamp(25 + 12.5 * abs(M1d) / (Nd * h_a), 35, 90)
      else le ** 2 / 10 * 0.005 / (h_a * max(Nd / (Ac * fcd) + 0.5, 1))
  # A moment above the minimum has its own sense; a smaller one may bend the member either way.
  Md_tot: {value: "(M1d / abs(M1d) if abs(M1d) > M1d_min else sense) * (max(abs(M1d), M1d_min) + Nd * e_2)", unit: kN.m}
  Mxd: {value: "Md_tot if axis == 'x' else gamma_n * moment(case, 'M')", unit: kN.m}
  Myd: {value: "Md_tot if axis == 'y' else 0 if element.kind == 'slab' else gamma_n * moment(case, 'My')", unit: kN.m}
  face: {replaces: true, value: tension_face(Mxd)}
require:
  - {that: Md <= MRd, when: certain and within_range}
  - {that: Nd <= Rd.NRd_compression, when: certain and not within_range, unit: kN}
  - not_checked: true
    when: lambda_a > 90 and not stated(case.second_order)
    clause: 15.8.4
    note:
      en: "With a slenderness of {lambda_a}, the member needs creep and a second-order analysis (second_order)"
      pt: "Com esbeltez de {lambda_a}, a peça exige fluência e análise de 2ª ordem (second_order)"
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
  - {given: {<<: *strut, kind: member, unbraced_length: null}, expect: fail}
  - {given: {<<: *strut, forces: [{state: uls, N: 30 kN, M: 80 kN.m}]}, expect: not_applicable}
