# The load on a pile in `case`, and the factor of safety that it needs.
uses: [nbr6122/_pile_capacity, nbr6122/_pile_loads, nbr6122/_wind]
steps:
  cases: axial_extremes(service_loads)
  # From 2010 a design case that no characteristic one matches is checked by the partial factor instead.
  in_design_values: {value: {by_edition: {1996: false, 2010: stated(case.factor < 1)}}}
  in_tension: stated(case.N < 0)
  P:
    title: {en: Load on the pile, pt: Carga na estaca}
    value: (abs(case.N) + downdrag + (0 if in_tension else W_free)) / (case.factor if in_design_values else 1)
    unit: kN
  gamma_m:
    cases:
      - {when: stated(element.load_tested), value: 1.14, evidence: unverified}
      - {when: by_xi, value: 1.0, evidence: unverified}
      - value: 1.4
  FS_min:
    title: {en: Factor required, pt: Fator exigido}
    cases:
      - when: in_design_values
        value: gamma_m / (1.10 if stated(case.wind) else 1)
        note:
          en: The case is a design one, so the factor is the partial one on the resistance
          pt: O caso é de cálculo, e o fator é o de minoração da resistência
      # With several boreholes, ξ is part of the global factor that wind may not take below its floor.
      - when: stated(case.wind) and Rk > 0
        value: min(FS_global, max(FS_global / wind_increase, FS_least_with_wind * R_soil / R_mean if by_xi else FS_least_with_wind))
      - value: FS_global
