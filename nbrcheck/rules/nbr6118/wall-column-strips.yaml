title: {en: Localised second-order effects in wall-columns, pt: Efeitos localizados de 2ª ordem em pilares-parede}
clause: 15.9.3
basis: standard
evidence: single_source
severity: critical
kinds: [column, wall]
uses: [nbr6118/_laws, nbr6118/_slenderness, nbr6118/_gamma_n]
mechanics: [concrete.wall_strips, concrete.governing]
when:
  - not is_strip(element) and stated(len([f for f in leaves_of(section) if f.length > 5 * f.thickness]) > 0) and not acts_as_beam(element)
  - leaf.length > 5 * t and lambda_i >= 35
worst:
  - each_lift in lifts_of(element)
  - leaf in leaves_of(section)
  - strip in strips_of(leaf, min(3 * t, 100 * cm))
  - case in strip_rows(element, laws, strip, lift_rows, lift, gamma_n, bowing(t, le_i, lambda_i, e_min, A_i * fcd, [0.6, 0.4, 0.4], false))
steps:
  lift: {replaces: true, value: each_lift}
  lift_rows: rows_in(element, forces(element, 'uls', ['N', 'Mx', 'My']), lift)
  t: {value: leaf.thickness, unit: cm}
  l_i: {value: le_x if leaf.along_x else le_y, unit: m}
  beta: l_i / leaf.length
  le_i:
    title: {en: Equivalent length of the leaf, pt: Comprimento equivalente da lâmina}
    unit: m
    clause: 15.9.2
    cases:
      - {when: leaf.held == 0 or is_cantilever, value: l_i}
      - {when: leaf.held == 1, value: "max(l_i / (1 + (beta / 3) ** 2), 0.3 * l_i)"}
      - value: l_i / (1 + beta ** 2) if beta <= 1 else l_i / (2 * beta)
  lambda_i: {value: 3.46 * le_i / t, clause: 15.9.2}
  A_i: {value: strip.width * t, unit: cm2}
  e_min: {value: 15 * mm + 0.03 * t, unit: cm, clause: 11.3.3.4.3}
  Sd: strip_forces(element, strip, lift_rows, case, lift)
  Nd: {value: gamma_n * Sd.N, unit: kN}
  M1d_A: {value: "max(gamma_n * Sd.MA, Nd * e_min)", unit: kN.m}
  alpha_b:
    cases:
      - {when: gamma_n * Sd.MA < Nd * e_min, value: 0.6}
      - {when: given(Sd.MB), value: "max(0.6 + 0.4 * Sd.MB / Sd.MA, 0.4)", clause: 15.8.2}
      - value: 1
  curvature: {value: "min(0.005 / (t * (Nd / (A_i * fcd) + 0.5)), 0.005 / t)", unit: 1/m, clause: 15.8.3.3.2}
  Md: {value: "max(alpha_b * M1d_A + Nd * le_i ** 2 / 10 * curvature, M1d_A)", unit: kN.m}
  cut: strip_section(element, laws, strip, case, lift)
  Rd: resistance(cut, Nd, Md, 0, true)
  MRd: {value: "min(Rd.MRd, resistance(cut, Nd, -Md, 0, true).MRd)", unit: kN.m}
  all_known:
    cases:
      - {when: Md <= MRd or not cut.incomplete, value: true}
      - missing: reinforcement
        note: {en: some bars could not be measured, pt: há barras que não puderam ser medidas}
require:
  - {that: Md <= MRd, when: lambda_i < 90 and all_known and MRd > 0}
  - {that: Nd <= Rd.NRd_compression, when: all_known and MRd <= 0 and Nd > Rd.NRd_compression, unit: kN}
  - {that: Md <= 0 * kN * m, when: all_known and MRd <= 0 and Nd <= Rd.NRd_compression}
  - not_checked: true
    when: lambda_i >= 90
    note:
      en: "The method of strips holds only below a slenderness of 90, and this leaf has {lambda_i}"
      pt: "O processo das faixas só vale para esbeltez inferior a 90, e a desta lâmina é {lambda_i}"
unit: kN.m
remedy:
  en: Thicken the wall-column, add steel near its ends or brace its edges with flanges.
  pt: Aumente a espessura do pilar-parede ou a armadura das extremidades, ou trave as bordas com abas.
examples:
  - given: &wall
      concrete: C30
      steel: CA-50
      cover: 30 mm
      section: 300 x 20 cm
      length: 4 m
      reinforcement: [{role: longitudinal, bars: 40 Ø 20}, {role: stirrup, bars: Ø 5 c/20}]
      forces: [{state: uls, N: 6000 kN, My: 5500 kN.m}]
    expect: fail
    value: 108.8 kN.m
    source: N = 1200 + 1760 kN on the end strip of 60 cm; 0.6 × 2960 × 0.021 + 2960 × 4² / 10 × 0.005 / (0.2 × 1.651)
  - given: {<<: *wall, forces: [{state: uls, N: 5000 kN}]}
    expect: pass
    value: 52.6 kN.m
    source: 0.6 × 1000 × 0.021 + 1000 × 4² / 10 × 0.025
  - {given: {<<: *wall, kind: wall, length: null, height: 4 m}, expect: fail, value: 108.8 kN.m}
  - {given: {<<: *wall, length: 2 m}, expect: not_applicable}
  - {given: {<<: *wall, section: 100 x 20 cm}, expect: not_applicable}
  - {given: {<<: *wall, length: 6 m}, expect: warning}
  - {given: {<<: *wall, length: null}, expect: missing_data, missing: [length]}
