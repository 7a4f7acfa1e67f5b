# The characteristic loads at the underside of a footing or of a retaining wall. A rule loops `case in loads`.
uses: [nbr6122/_shear_sense, nbr6122/_logged_water]
mechanics: [ground.foundation_loads, ground.layers, ground.walls, ground.wall_cases, ground.footings, ground.bases, ground.earthwork_figures]
steps:
  is_wall: element.kind == 'retaining_wall'
  on_ground: not given(element.supported_by) or not any(e.kind in ['pile', 'pile_cap', 'caisson'] for e in supports(element))
  plan: plan_of(element)
  beta: {value: "first_given(element.backfill.slope, 0 * deg)", unit: deg}
  root: sqrt(max(cos(beta) ** 2 - cos(element.backfill.friction_angle) ** 2, 0))
  ka:
    title: {en: Coefficient of active pressure (Rankine), pt: Coeficiente de empuxo ativo (Rankine)}
    value: governing_ka(element)
  thrust_declared: given(element.thrust) or given(element.thrust_moment)
  thrust:
    title: {en: Thrust, pt: Empuxo}
    value: governing_thrust(element, from_top)
  gamma_f: {value: 1.4, clause: table 1}
  weight_share: {value: 5 * percent, unit: "%", clause: "5.6"}
  only_design_forces: >-
    not is_wall and not given(loads_on(element, 'characteristic')) and not given(loads_on(element, 'rare'))
    and given(loads_on(element, 'uls'))
  loads:
    cases:
      - {when: is_wall, value: "wall_loads(element, thrust)"}
      - value: footing_cases(element, weight_share, gamma_f, shear_sense)
  G:
    title: {en: Vertical load with the weights, pt: Carga vertical com os pesos próprios}
    unit: kN
    cases:
      - when: case.unloaded
        value: case.G
        note:
          en: "The variable load is left off the base, which is the worse case"
          pt: "A carga variável foi retirada de cima da base, por ser o caso mais desfavorável"
      - when: case.bare_toe
        value: case.G
        note:
          en: "The soil over the toe is left out, as it may be dug away (passive)"
          pt: "O solo sobre a ponta da sapata foi desprezado, pois pode ser escavado (passive)"
      - value: case.G
  N: {value: G - case.T - case.U, unit: kN}
  H: {value: case.H, unit: kN}
  M_stab: {title: {en: Stabilising moment, pt: Momento estabilizante}, value: case.M_stab, unit: kN.m}
  M_over: {title: {en: Overturning moment, pt: Momento de tombamento}, value: case.M_over, unit: kN.m}
  contact: contact_of(plan, case)
  drawing: "base_figure(element, case, thrust)"
