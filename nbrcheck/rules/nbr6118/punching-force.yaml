title: {en: Punching force against the slab's weight, pt: Força de punção ante o peso da laje}
basis: method
source: {en: Equilibrium under downward loads, pt: Equilíbrio sob cargas verticais}
evidence: corroborated
severity: critical
kinds: [slab]
not_checked: true
# The greatest force answers for all, since some columns may carry little.
when:
  - element.slab_type in ['flat', 'capitals'] and not given(element.ribs) and not stated(element.on_ground)
  - F_panel < 0.5 * G_panel
steps:
  G_panel: {title: {en: Weight of a square panel, pt: Peso de um painel quadrado}, value: 25 * kN / m ** 3 * element.thickness * element.span ** 2, unit: kN, per_metre: false}
  F_panel:
    value: max([abs(each.F) * (4 if each.position == 'corner' else 2 if each.position == 'edge' else 1) for each in element.punching])
    unit: kN
    per_metre: false
note:
  en: "One panel weighs {G_panel} by itself, and the forces given stand for a panel of at most {F_panel}"
  pt: "Só o peso próprio de um painel é {G_panel}, e as forças informadas correspondem a um painel de no máximo {F_panel}"
remedy: {en: Give the design reaction of the most loaded column., pt: Informe a reação de cálculo do pilar mais carregado.}
examples:
  - {given: &slab {slab_type: flat, thickness: 20 cm, span: 6 m, punching: [{column: P1, position: interior, F: 30 kN}]}, expect: warning, says: 180 kN}
  - {given: {<<: *slab, punching: [{column: P1, position: corner, F: 60 kN}]}, expect: not_applicable}
  - {given: {<<: *slab, slab_type: solid}, expect: not_applicable}
