title: {en: Displacements of a steel structure, pt: Deslocamentos da estrutura de aço}
clause: {by_edition: {2008: table C.1, 2024: table B.1}}
basis: standard
evidence: single_source
severity: major
kinds: [beam, member, column]
uses: [nbr8800/_deflection]
when: element.kind == 'beam' or given(element.deflection) or given(element.drift)
steps:
  L: {value: "first_given(element.span, element.length)", unit: m}
  sways: given(element.drift)
  sags: given(element.deflection) or not sways
  # The case named serves the displacement that it is a row for; the other may be of any of its own rows.
  sway_row: stated(element.deflection_case in ['shed', 'building', 'storey'])
  ratio:
    cases:
      - {when: not (sway_row and sways), value: span_ratio(element.deflection_case)}
      - missing: deflection_case
    between: [span_ratio('under_columns'), span_ratio('purlin_uplift')]
  ratio_h:
    cases:
      - {when: sway_row, value: span_ratio(element.deflection_case)}
      - missing: deflection_case
    between: [span_ratio('storey'), span_ratio('shed')]
require:
  - {that: element.deflection <= L * (2 if stated(element.cantilever) else 1) / ratio, when: sags}
  - {that: element.drift <= L / ratio_h, when: sways}
unit: mm
remedy: {en: Use a stiffer section or a camber., pt: Use perfil mais rígido ou contraflecha.}
examples:
  - {given: &beam {material: steel, span: 7 m, deflection: 20 mm, deflection_case: floor}, expect: pass, limit: 20 mm}
  - {given: {<<: *beam, deflection_case: under_columns}, expect: fail, limit: 14 mm}
  - {given: {material: steel, kind: column, length: 6 m, drift: 25 mm, deflection_case: shed}, expect: fail, limit: 20 mm}
  - {given: {<<: *beam, deflection_case: null}, expect: missing_data, missing: [deflection_case]}
  - {given: {<<: *beam, deflection_case: null, deflection: 60 mm}, expect: fail, limit: 58.33 mm}
  - {given: {<<: *beam, drift: 30 mm}, expect: fail, value: 30 mm, limit: 23.33 mm}
