# A member in bending, for a rule that loops over each `side` in tension and its rows, `case`.
uses: [nbr6118/_resistance, nbr6118/_gamma_n]
steps:
  in_bending: >-
    element.kind in ['beam', 'slab', 'member'] or (element.kind == 'retaining_wall' and given(element.forces))
    or acts_as_beam(element)
  face: {replaces: true, value: side.face}
  secondary: {replaces: true, value: side.secondary}
  fck_class:
    replaces: true
    unit: MPa
    cases:
      - when: element.concrete.fck > 90 * MPa
        missing: concrete
        note: {en: the formulas of NBR 6118 stop at C90, pt: as fórmulas da NBR 6118 vão só até C90}
      - when: stated(element.composite.concrete.fck < element.concrete.fck)
        value: element.composite.concrete.fck
        note:
          en: "The whole section is taken in the slab's weaker concrete"
          pt: "Toda a seção foi considerada com o concreto da laje, menos resistente"
      - value: element.concrete.fck
  Nd: {value: "0 if secondary else gamma_n * force(case, 'N')", unit: kN}
  Mxd: {value: "gamma_n * moment(case, 'My' if secondary else 'M')", unit: kN.m}
  Myd: {value: "0 if is_strip(element) else gamma_n * moment(case, 'My')", unit: kN.m}
