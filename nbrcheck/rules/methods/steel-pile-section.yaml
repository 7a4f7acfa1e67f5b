title: {en: Section of a steel pile, pt: Seção da estaca metálica}
basis: method
source:
  en: First yield of the corroded section, with the γa1 of NBR 8800, under the loads that come from above and down the shaft
  pt: Início do escoamento da seção corroída, com o γa1 da NBR 8800, sob as cargas que vêm de cima e ao longo do fuste
evidence: single_source
severity: critical
kinds: [pile]
materials: [steel]
uses: [nbr8800/_steel, nbr6122/_pile_loads]
# NBR 8800's rules judge the pile's own design rows.
worst: case in rows
steps:
  rows: derived_rows(design_loads, N_added) + (shaft_moments(element, shaft, e_free_standing) if is_pushed_sideways else [])
  sigma_M: {value: "abs(case.Mx) / sec.W_x + abs(case.My) / sec.W_y if shape != 'round_tube' else hypot(case.Mx, case.My) / sec.W_x", unit: MPa}
  sigma: {value: abs(case.N) / sec.A + sigma_M, unit: MPa}
  V_d: {value: "max([hypot(load.Vx, load.Vy) for load in design_loads] + ([row.V for row in shaft_shears(element, shaft)] if is_pushed_sideways else []))", unit: kN}
  A_w: {title: {en: Least shear area, pt: Menor área de cisalhamento}, value: "sec.A / 2 if shape == 'round_tube' else sec.d * sec.t_w", unit: cm2}
require:
  - sigma <= f_y / gamma_a1
  - {that: V_d <= 0.6 * f_y * A_w / gamma_a1, when: is_pushed_sideways, unit: kN}
  - not_checked: true
    when: stands_free and case.N > 0
    note:
      en: It stands out of the ground, and its buckling is checked only under its own design forces, with its effective_length
      pt: Há trecho livre, e a flambagem só é verificada com os esforços de cálculo da própria estaca e seu effective_length
answers: {uls: &forces [N], characteristic: *forces, rare: *forces}
unit: MPa
remedy: {en: Use a heavier section or more piles., pt: Adote perfil mais pesado ou mais estacas.}
examples:
  - given: &pile {material: steel, profile: Ø 300 x 10 mm, fy: 345 MPa, forces: [{state: characteristic, N: 1500 kN}]}
    project: &building {structure: building}
    expect: pass
    value: 230.5 MPa
    source: 2100 kN on 91.1 cm²
  - {given: {<<: *pile, forces: [{state: characteristic, N: 2100 kN}]}, project: *building, expect: fail, limit: 313.6 MPa}
  - {given: {<<: *pile, profile: null}, project: *building, expect: missing_data, missing: [profile]}
