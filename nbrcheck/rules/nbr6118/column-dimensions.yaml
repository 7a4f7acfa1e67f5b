title: {en: Dimensions of columns, pt: Dimensões dos pilares}
clause: 13.2.3
basis: standard
evidence: corroborated
severity: critical
kinds: [column, wall, member]
uses: [nbr6118/_compressed_member, nbr6118/_column_steel]
when: takes_column_detailing and (not is_strip(element) or is_bearing_wall)
steps:
  b: {title: {en: Least side, pt: Menor dimensão}, value: t_least, unit: cm}
  slack: {replaces: true, value: 0.5 * mm if given(element.global_id) else 0, unit: mm}
  b_min:
    unit: cm
    cases:
      - when: is_strip(element) and b + slack < 14 * cm
        value: 14 * cm
        note:
          en: "A thinner bearing wall falls outside NBR 6118; walls cast to NBR 16055 are not checked"
          pt: "Parede portante mais fina está fora da NBR 6118; as paredes da NBR 16055 não são verificadas"
      - {when: b + slack >= 19 * cm or b + slack < 14 * cm, value: 14 * cm}
      - value: 14 * cm
        note:
          en: "Under 19 cm, the design forces must be multiplied by γn = {1.95 - 0.05 * b / cm} (table 13.1)"
          pt: "Abaixo de 19 cm, os esforços de cálculo devem ser majorados por γn = {1.95 - 0.05 * b / cm} (tabela 13.1)"
  small_strut: element.kind == 'member' and (b + slack < 14 * cm or Ac + slack * b < 360 * cm ** 2)
require:
  - {that: b >= b_min, tolerance: slack, when: not small_strut}
  - {that: Ac >= 360 * cm ** 2, unit: cm2, tolerance: slack * b, when: not small_strut}
  - not_checked: true
    when: small_strut
    note:
      en: "The section is too small for a column, which this strut may be (kind)"
      pt: "A seção é pequena demais para um pilar, o que esta barra comprimida pode ser (kind)"
remedy: {en: Enlarge the section., pt: Aumente a seção.}
examples:
  - {given: {section: 19 x 40 cm}, expect: pass, value: 19 cm}
  - {given: {section: 40 x 14 cm}, expect: pass, limit: 14 cm, says: "1.25"}
  - {given: {section: 12 x 40 cm}, expect: fail, value: 12 cm, limit: 14 cm}
  - {given: {section: 14 x 25 cm}, expect: fail, value: 350 cm2, limit: 360 cm2}
  - {given: {section: 15 x 24 cm}, expect: pass, value: 360 cm2}
  - {given: {section: Ø 20 cm}, expect: fail, value: 314.2 cm2}
  - given: {section: {points: [[0 cm, 0 cm], [60 cm, 0 cm], [60 cm, 12 cm], [12 cm, 12 cm], [12 cm, 60 cm], [0 cm, 60 cm]]}}
    expect: fail
    value: 12 cm
  - {given: {section: {width: 20 cm, height: 60 cm, flange_width: 80 cm, flange_thickness: 10 cm}}, expect: fail, value: 10 cm}
  - {given: {kind: wall, thickness: 10 cm, forces: [{state: uls, N: 150 kN/m}]}, expect: fail, value: 10 cm}
  - {given: {kind: wall, concrete: C30, thickness: 12 cm, forces: [{state: uls, N: 10 kN/m, M: 8 kN.m/m}]}, expect: not_applicable}
  - {given: {}, expect: missing_data, missing: [section]}
