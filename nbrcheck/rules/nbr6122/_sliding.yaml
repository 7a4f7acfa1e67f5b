# What holds a base against sliding.
uses: [nbr6122/_base]
steps:
  ground: founding_soil(element)
  H_slide: {title: {en: "Shear on the base, with the torque's", pt: "Força horizontal na base, com a da torção"}, value: H + case.H_torque, unit: kN}
  delta_known:
    unit: deg
    cases:
      - when: stated(element.base_friction > ground.friction_angle + 0.5 * deg)
        value: ground.friction_angle
        note:
          en: "The declared base_friction of {element.base_friction} is above the soil's friction angle, which is used"
          pt: "O atrito declarado na base (base_friction), {element.base_friction}, supera o ângulo de atrito do solo, que foi usado"
      - {when: given(element.base_friction), value: element.base_friction}
      - when: given(ground.friction_angle)
        value: 2 / 3 * ground.friction_angle
        note:
          en: "The friction angle under the base is taken as 2/3 of the soil's (base_friction)"
          pt: "O ângulo de atrito na base foi tomado como 2/3 do ângulo do solo (base_friction)"
      - missing: base_friction
  delta:
    title: {en: Friction angle under the base, pt: Ângulo de atrito na base}
    value: delta_known
    between: [10 * deg, 45 * deg]
    unit: deg
  A_c: {title: {en: Compressed area, pt: Área comprimida}, value: plan.area * contact.compressed, unit: m2}
  adhesion:
    unit: kPa
    cases:
      - {when: not given(element.base_adhesion), value: 0}
      - when: given(ground.friction_angle) and element.base_adhesion > first_given(ground.cohesion, 0)
        value: first_given(ground.cohesion, 0)
        note:
          en: "Drained, the adhesion (base_adhesion) counts only up to the soil's cohesion"
          pt: "Com drenagem, a adesão (base_adhesion) só conta até a coesão do solo"
      - value: element.base_adhesion
  R_adhesion: {value: adhesion * A_c if adhesion > 0 else 0, unit: kN}
  R_drained: {value: "max(N, 0) * tan(delta) + R_adhesion", unit: kN}
  R_undrained: {value: "min(first_given(element.base_adhesion, 2 / 3 * ground.undrained_strength), ground.undrained_strength) * A_c", unit: kN}
  R_base:
    title: {en: Resistance under the base, pt: Resistência ao deslizamento na base}
    unit: kN
    cases:
      - {when: not given(ground.undrained_strength), value: R_drained}
      - value: "min(R_drained, R_undrained) if given(element.base_friction) or given(ground.friction_angle) else R_undrained"
        note:
          en: "Undrained, the base holds by adhesion alone: as declared (base_adhesion), or else 2/3 of Su"
          pt: "Sem drenagem, a base resiste só por adesão: a declarada (base_adhesion) ou 2/3 de Su"
  kp: tan(45 * deg + ground.friction_angle / 2) ** 2
  E_p_soil: {title: {en: Passive thrust that the soil gives, pt: Empuxo passivo que o solo fornece}, value: "passive_thrust(element, case, kp, from_top, true)", unit: kN}
  # The densest gravel, at 45° and 22 kN/m³, gives no more.
  E_p_most: {value: 64 * kPa / m * founding_depth(element) ** 2 * (1 * m if is_wall or is_strip(element) else plan.L), unit: kN}
  E_p:
    title: {en: Passive thrust, pt: Empuxo passivo}
    unit: kN
    cases:
      - {when: given(element.passive) and not element.passive, value: 0}
      - when: given(element.passive_thrust) and stated(element.passive_thrust > 1.03 * E_p_soil)
        value: E_p_soil
        note:
          en: "The declared passive thrust is {element.passive_thrust}, but the soil in front gives {E_p_soil}, which is used"
          pt: "O empuxo passivo declarado é {element.passive_thrust}, mas o solo à frente dá {E_p_soil}, que foi usado"
      - when: given(element.passive_thrust) and not given(E_p_soil) and stated(element.passive_thrust > E_p_most)
        missing: soil.friction_angle
        note: {en: the declared passive thrust is more than any sand gives at that depth, pt: o empuxo passivo declarado supera o de qualquer areia nessa profundidade}
      - {when: given(element.passive_thrust), value: element.passive_thrust}
      - {when: stated(element.passive), value: "passive_thrust(element, case, kp, from_top)"}
      - value: 0
  R_passive:
    unit: kN
    clause: 7.6.3
    cases:
      - when: E_p > 0
        value: E_p / 2
        note:
          en: "Half of the passive thrust counts (NBR 6122, 7.6.3), so the soil in front must never be removed"
          pt: "Conta metade do empuxo passivo (NBR 6122, 7.6.3); o solo à frente nunca poderá ser removido"
      - value: 0
