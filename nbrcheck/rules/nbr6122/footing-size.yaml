title: {en: Least side of a footing, pt: Dimensão mínima da sapata}
clause: 7.7.1
basis: standard
evidence: corroborated
severity: major
kinds: [footing]
mechanics: [ground.footings]
steps:
  is_rib:
    title: {en: It is narrow and carries only a slab on the ground, pt: É estreita e só recebe laje apoiada no solo}
    value: >-
      stated(plan_of(element).B < 60 * cm) and len(carried(element)) > 0 and not given(element.forces)
      and all([e.kind == 'slab' and stated(e.on_ground) for e in carried(element)])
require:
  - {that: plan_of(element).B >= 60 * cm, when: not is_rib}
  - not_checked: true
    when: is_rib
    note:
      en: It is under 60 cm wide and carries no column or wall, so it may be a tie beam or a rib of the slab
      pt: Tem menos de 60 cm de largura e não recebe pilar nem parede; pode ser viga de travamento ou nervura da laje
unit: cm
tolerance: 0.5 * mm if given(element.global_id) else 0
remedy: {en: Widen the footing., pt: Aumente a sapata.}
examples:
  - {given: {section: 60 x 100 cm}, expect: pass}
  - {given: {base_width: 50 cm}, expect: fail, value: 50 cm}
  - {given: {}, expect: missing_data, missing: [section]}
  - given: {section: 30 x 430 cm}
    elements: [{id: L1, kind: slab, on_ground: true, supported_by: [X]}]
    expect: warning
