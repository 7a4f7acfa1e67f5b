title: {en: Stress where a pile has no steel, pt: Tensão no trecho não armado}
clause: table 4
editions: [2010, 2019]
basis: standard
evidence: {by_edition: {2010: unverified, 2019: corroborated}}
severity: critical
kinds: [pile, caisson]
materials: [concrete]
uses: [nbr6122/_cage, nbr6122/_pile_loads]
when: cast_in_ground and sigma_max > 0 and not stated(is_full)
# Sources differ on whether the limit is for service or design stress, and the shaft sheds load along the cage.
steps:
  sigma_max: {value: "cage_limits(ground_row, 'stress in MPa') * MPa", unit: MPa}
  sigma_d: {value: "(max([load.N for load in design_loads]) + N_added) / Ac", unit: MPa}
  sigma_shed:
    title: {en: Service stress below the cage, pt: Tensão de serviço abaixo da armadura}
    value: (max([load.N for load in service_loads]) + N_added / 1.4) / Ac * (1 if element.kind == 'caisson' or N_added > 0 else 1 - L_cage / element.length)
    unit: MPa
  surely_over: stated(sigma_shed > sigma_max)
require:
  - that: sigma_shed <= sigma_max
    when: surely_over
    note: {en: The limit is missed even if a pile sheds its load evenly, pt: O limite é excedido mesmo que a estaca transfira a carga por igual ao longo do fuste}
  - {that: sigma_d <= sigma_max, when: stated(sigma_d <= sigma_max)}
  - {that: sigma_d <= sigma_max, when: not surely_over and not stated(sigma_d <= sigma_max) and not is_full, evidence: unverified}
unit: MPa
remedy: {en: Run the cage down to where the stress is within the limit., pt: Prolongue a armadura até onde a tensão respeite o limite.}
examples:
  - given: &pile {type: bored, section: Ø 40 cm, length: 12 m, reinforcement: [{role: longitudinal, bars: 6 Ø 12.5, end: 3 m}], forces: [{state: characteristic, N: 400 kN}]}
    expect: pass
    value: 4.456 MPa
  - {given: {<<: *pile, forces: [{state: characteristic, N: 600 kN}]}, expect: warning}
  - {given: {<<: *pile, forces: [{state: characteristic, N: 900 kN}]}, expect: fail, value: 5.371 MPa}
  - {given: {<<: *pile, forces: null}, expect: missing_data, missing: [forces]}
  - {given: {<<: *pile, reinforcement: [{role: longitudinal, bars: 6 Ø 12.5}]}, expect: not_applicable}
