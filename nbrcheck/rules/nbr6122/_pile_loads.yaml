# The loads on a pile or caisson (`service_loads`, `design_loads`), and a cap's reactions (`cap_cases`).
uses: [nbr6122/_shear_sense, nbr6122/_free_standing]
mechanics: [ground.pile_group, ground.cap_reactions, ground.pile_heads, ground.pile_shaft]
tables:
  # What close piles leave of the lateral springs, by their spacing in diameters (Davisson).
  springs_in_group:
    row_key: {match: linear}
    rows: {3: 0.25, 4: 0.40, 6: 0.70, 8: 1}
steps:
  # It weighs the cap in design cases, and factors characteristic forces that no design ones cover.
  gamma_f_piles: 1.4 if project.structure == 'building' else 1.5
  # A cap of unknown size weighs 5 % of its load (5.6).
  factors:
    cases:
      - when: has_fixed_heads(element)
        value: load_factors(gamma_f_piles, 25 * kN / m ** 3, 5 * percent, shear_sense, spt_soils)
      - value: load_factors(gamma_f_piles, 25 * kN / m ** 3, 5 * percent, shear_sense)
  service_loads: pile_loads(element, 'service', factors, true)
  design_loads: pile_loads(element, 'design', factors, true)
  cap_cases: cap_loads(element, 'design', factors)
  N_added:
    title: {en: Design downdrag and weight, pt: Atrito negativo e peso de cálculo}
    value: 1.4 * (first_given(element.negative_friction, 0) + W_free)
    unit: kN

  # Under shear and moment. The design cases make `shaft`, which is the worst or the mildest of what the model leaves open.
  sideways_loads: sideways_cases(design_loads)
  is_pushed_sideways: stated(len(sideways_loads) > 0)
  # A pile with no steel has that one finding, from the rule on its section.
  is_worth_solving: element.kind == 'caisson' or given(element.reinforcement) or element.is_prestressed
  spring_share: springs_in_group(clamp(spacing_ratio(element), 3, 8))
  severe_shaft:
    title: {en: Worst of the open choices, pt: Pior das hipóteses em aberto}
    value: is_settled(element, sideways_loads, spring_share)
    one_of: ["true", "false"]
    note:
      en: "The verdict holds for free and fixed heads, and for the soil's springs, wherever the model leaves them open"
      pt: "O resultado vale para topo livre e engastado, e para as molas do solo, onde o modelo os deixa em aberto"
  shaft: shaft_under(element, sideways_loads, spt_soils, spring_share, severe_shaft)
  # For the rules on a column's section. A free-standing pile brings the moments down its shaft to their second order.
  shaft_rows:
    cases:
      - when: stands_free and is_pushed_sideways and not given(element.effective_length)
        value: head_rows(element, design_loads, N_added) + shaft_moments(element, shaft, 0)
      - value: head_rows(element, design_loads, N_added)
