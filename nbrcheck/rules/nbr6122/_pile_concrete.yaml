# Concrete cast in the ground: table 4 replaces the gamma_c of NBR 6118 and, before 2019, caps the design fck.
# Any other element keeps the values of NBR 6118.
uses: [nbr6118/_materials]
tables:
  ground_gamma_c:
    clause: table 4
    unit: ""
    columns: [I, II, III, IV]
    rows:
      by_edition:
        1996:
          bored: [1.9, 1.9, 1.9, 1.9]
          bored_slurry: [1.8, 1.8, 1.8, 1.8]
          cfa: [1.8, 1.8, 1.8, 1.8]
          strauss: [1.9, 1.9, 1.9, 1.9]
          franki: [1.8, 1.8, 1.8, 1.8]
          root: [1.6, 1.6, 1.6, 1.6]
          caisson: [1.8, 1.8, 1.8, 1.8]
        2019:
          bored: [3.1, 3.1, 5.0, 5.0]
          bored_slurry: [2.7, 2.7, 3.6, 3.6]
          cfa: [2.7, 2.7, 3.6, 3.6]
          strauss: [2.5, 2.5, 2.5, 2.5]
          franki: [1.8, 1.8, 1.8, 1.8]
          root: [1.6, 1.6, 1.6, 1.6]
          caisson: [2.2, 2.2, 3.6, 3.6]
  ground_fck_cap:
    clause: table 4
    unit: MPa
    rows: {bored: 15, bored_slurry: 20, cfa: 20, strauss: 15, franki: 20, root: 20, caisson: 20}
steps:
  cast_in_ground: >-
    element.kind in ['pile', 'caisson'] and not stated(element.precast) and not stated(element.cased)
    and (element.kind == 'caisson' or element.type not in ['precast', 'steel'])
  ground_row: "'caisson' if element.kind == 'caisson' else element.type"
  before_2019: {value: {by_edition: {1996: true, 2019: false}}}
  gamma_c:
    replaces: true
    cases:
      - {when: not cast_in_ground, value: 1.4, clause: table 12.1}
      - when: before_2019
        value: ground_gamma_c(ground_row, 'I')
        evidence: unverified
        note:
          en: "γc is that of table 4 of NBR 6122:2010 for concrete cast in the ground"
          pt: "γc é o da tabela 4 da NBR 6122:2010 para concreto moldado no terreno"
      - value: ground_gamma_c(ground_row, 'I' if ground_row in ['strauss', 'franki', 'root'] else element.exposure)
        note:
          en: "γc is that of table 4 of NBR 6122 for concrete cast in the ground"
          pt: "γc é o da tabela 4 da NBR 6122 para concreto moldado no terreno"
  fck:
    replaces: true
    unit: MPa
    cases:
      - when: before_2019 and cast_in_ground and fck_class > ground_fck_cap(ground_row)
        value: ground_fck_cap(ground_row)
        note:
          en: "Table 4 of NBR 6122:2010 limits the design fck to {ground_fck_cap(ground_row)}"
          pt: "A tabela 4 da NBR 6122:2010 limita o fck de projeto a {ground_fck_cap(ground_row)}"
      - value: fck_class
  # With no design rows of its own, the rules on its shaft judge its shear and torque.
  is_left_to_shaft: element.kind in ['pile', 'caisson'] and not has_forces(element, 'uls')
