# The stresses round the column or load `point`. A rule defines `r`, the distance of its perimeter from the column.
uses: [nbr6118/_materials, nbr6118/_section]
mechanics: [concrete.punching]
tables:
  moment_share:
    clause: table 19.2
    row_key: {match: linear}
    rows: {0.5: 0.45, 1: 0.60, 2: 0.70, 3: 0.80}
steps:
  d_top: {value: "(depth(element, 'top') + depth(element, 'top', secondary=true)) / 2", unit: cm}
  d: {replaces: true, title: {en: Effective depth, pt: Altura útil}, value: d_point, unit: cm}
  d_point:
    unit: cm
    cases:
      - when: stated(point.effective_depth > h - first_given(element.top_cover, element.cover, 0)) and not stated(element.slab_type == 'capitals')
        missing: punching.effective_depth
        note:
          en: it is more than the slab and its cover leave; over a capital, give the slab_type
          pt: é maior do que a laje e o cobrimento permitem; se houver capitel, informe slab_type
      - value: first_given(point.effective_depth, d_top, element.effective_depth)
  by_column: handed_over(element, point)
  FSd:
    unit: kN
    per_metre: false
    cases:
      - when: stated(abs(point.F) < 0.95 * by_column.least)
        value: by_column.least
        note:
          en: "The force declared, {abs(point.F)}, is less than the column's own forces show, and is not used (punching.F)"
          pt: "A força declarada, de {abs(point.F)}, é menor do que os esforços do pilar indicam, e não foi usada (punching.F)"
      - value: abs(point.F)
    between: [by_column.most, by_column.least]
  position: {value: "position_in(element, point, 4 * d)", one_of: ["'corner'", "'edge'", "'interior'"]}
  edge_normal: {value: point.edge_normal if position == 'edge' else 'x', one_of: ["'x'", "'y'"]}
  contour: perimeter(point, loaded_area(element, point), r, 1.5 * d, position, edge_normal)
  kept:
    clause: 19.5.2.6
    cases:
      - {when: "given(point.lost_perimeter) or has_opening_near(element, point, 8 * d)", value: 1 - point.lost_perimeter}
      - value: 1
        note: {en: No opening is taken to lie within 8d (lost_perimeter), pt: Admitiu-se não haver abertura a menos de 8d (lost_perimeter)}
  # A moment that is not declared may be as great as the column's.
  MSd_x:
    cases:
      - when: stated(abs(point.Mx) < 0.5 * by_column.Mx_least)
        missing: punching.Mx
        note: &under_column {en: it is far below the column's own moment, pt: fica muito abaixo do momento do próprio pilar}
      - value: abs(point.Mx) if given(point.Mx) or stated(by_column.Mx > 0) else 0
    between: [by_column.Mx, "first_given(abs(point.Mx), 0)"]
    unit: kN.m
  MSd_y:
    cases:
      - {when: stated(abs(point.My) < 0.5 * by_column.My_least), missing: punching.My, note: *under_column}
      - value: abs(point.My) if given(point.My) or stated(by_column.My > 0) else 0
    between: [by_column.My, "first_given(abs(point.My), 0)"]
    unit: kN.m
  u: {title: {en: Critical perimeter, pt: Perímetro crítico}, value: kept * contour.u, unit: cm}
  M_x: {value: "max(MSd_x - FSd * contour.e_y, 0)", unit: kN.m}
  M_y: {value: "max(MSd_y - FSd * contour.e_x, 0)", unit: kN.m}
  tau_Mx: {value: "moment_share(clamp(contour.c_y, 0.5, 3)) * M_x / (kept * contour.Wp_y * d)", unit: MPa}
  tau_My: {value: "moment_share(clamp(contour.c_x, 0.5, 3)) * M_y / (kept * contour.Wp_x * d)", unit: MPa}
  tau_Sd:
    title: {en: Design stress, pt: Tensão solicitante}
    value: FSd / (u * d) + (max(tau_Mx, tau_My) if position == 'corner' else tau_Mx + tau_My)
    unit: MPa
    clause: 19.5.2
  rho_declared: {value: sqrt(point.rho_x * point.rho_y), unit: "%"}
  rho_bars: {value: "sqrt(face_steel(element, 'top').area * face_steel(element, 'top', secondary=true).area) / (d * m)", unit: "%"}
  rho_given:
    unit: "%"
    cases:
      - when: stated(0 < 1.1 * rho_bars < rho_declared)
        missing: reinforcement
        note:
          en: "the top bars give a ratio of {rho_bars}, and {rho_declared} is declared (rho_x, rho_y)"
          pt: "as barras superiores dão taxa de {rho_bars}, e declarou-se {rho_declared} (rho_x, rho_y)"
      - {when: given(rho_declared), value: rho_declared}
      - value: rho_bars
        note: {en: "The ratio of steel is that of the slab's top bars (rho_x, rho_y)", pt: "A taxa de armadura é a das barras superiores da laje (rho_x, rho_y)"}
    between: [rho_bars, rho_declared]
  rho: {value: "min(rho_given, 2 * percent)", unit: "%"}
  k_e: min(1 + sqrt(20 * cm / d), 2)
  sigma_cp:
    unit: MPa
    cases:
      - when: sigma_declared > 0 and not element.is_prestressed
        missing: tendons
        note:
          en: "a compression is declared, and the slab has no prestress (sigma_x, sigma_y)"
          pt: "declarou-se compressão, e a laje não é protendida (sigma_x, sigma_y)"
      - value: sigma_declared
    between: [0, sigma_declared]
  sigma_declared:
    unit: MPa
    value: min((point.sigma_x + point.sigma_y) / 2, 3.5 * MPa) if stated(min(point.sigma_x, point.sigma_y) > 1 * MPa) else 0
  tau_c: {value: k_e * (100 * rho * fck / MPa) ** (1/3) * MPa, unit: MPa}
  # The 2014 edition is recalled to have capped neither ke nor the ratio.
  uncapped: {value: {by_edition: {2014: (1 + sqrt(20 * cm / d)) / k_e * (rho_given / rho) ** (1/3) if rho > 0 else 1, 2023: 1}}}
  tau_Rd1: {value: 0.13 * tau_c + 0.10 * sigma_cp, unit: MPa, clause: 19.5.3.2}
  fywd:
    unit: MPa
    clause: 19.5.3.3
    value: >-
      min(fyd, (300 * MPa if stated(point.studs) else 250 * MPa) * (1 - deep) + 435 * MPa * deep)
  deep: clamp((h - 15 * cm) / (20 * cm), 0, 1)
  tau_sw: {value: 1.5 * d / point.ring_spacing * point.ring.area * fywd / (contour.u * d), unit: MPa, clause: 19.5.3.3}
