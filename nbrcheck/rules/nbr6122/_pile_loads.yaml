# The loads on a pile or caisson (`service_loads`, `design_loads`), and a cap's reactions (`cap_cases`).
mechanics: [ground.pile_group]
steps:
  # gamma_f weighs the cap in design cases, and factors characteristic forces where no design ones are given.
  # A cap of unknown size weighs 5 % of its load (5.6).
  factors: >-
    load_factors(gamma_f=1.4 if project.structure == 'building' else 1.5, unit_weight=25 * kN / m ** 3,
    weight_share=5 * percent)
  service_loads: pile_loads(element, 'service', factors, false)
  design_loads: pile_loads(element, 'design', factors, true)
  cap_cases: cap_loads(element, 'design', factors)
