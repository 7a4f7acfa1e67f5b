title: {en: Load against the declared allowable load, pt: Carga na estaca em relação à admissível declarada}
clause: {by_edition: {1996: "5.5", 2010: 6.2.1.2}}
basis: standard
evidence: corroborated
severity: critical
kinds: [pile, caisson]
uses: [nbr6122/_pile_loads, nbr6122/_wind]
when: given(element.allowable_load) or given(element.allowable_tension)
worst: case in axial_extremes(service_loads)
steps:
  # The increase is on what the ground allows, and never takes its factor below the floor.
  increase:
    cases:
      - {when: stated(element.allowable_by == 'maker'), value: 1}
      - {when: stated(element.load_tested), value: "min(wind_increase, 1.6 / FS_least_with_wind)"}
      - value: min(wind_increase, 2 / FS_least_with_wind)
  P: {title: {en: Load on the pile, pt: Carga na estaca}, value: "abs(case.N) + (first_given(element.negative_friction, 0) if case.N >= 0 else 0)", unit: kN}
require:
  - {that: P <= increase * element.allowable_load, when: case.N >= 0}
  - {that: P <= increase * element.allowable_tension, when: case.N < 0, note: {en: The pile is in tension, pt: A estaca está tracionada}}
unit: kN
# Shear, moment and torque that matter bring in the rules on the shaft, which then decide.
answers: {uls: &forces [N, Vx, Vy, Mx, My, T], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces}
remedy: {en: Add piles or use one that allows more., pt: Acrescente estacas ou adote estaca de maior carga admissível.}
examples:
  - {given: {allowable_load: 3200 kN, forces: [{state: characteristic, N: 3200 kN}]}, expect: pass}
  - {given: {allowable_load: 3200 kN, forces: [{state: characteristic, N: 3207 kN}]}, expect: fail, value: 3207 kN}
  - {given: &windy {allowable_load: 3200 kN, forces: [{state: characteristic, N: 3980 kN, wind: true}]}, edition: 1996, expect: pass, limit: 4160 kN}
  - {given: *windy, expect: fail, limit: 3680 kN}
  - {given: *windy, project: {wind_governed: true}, expect: pass, limit: 4000 kN}
  - {given: {<<: *windy, allowable_by: maker}, edition: 1996, expect: fail, limit: 3200 kN}
  - {given: {allowable_tension: 243.8 kN, forces: [{state: characteristic, N: -382.5 kN}]}, expect: fail, value: 382.5 kN}
  - {given: {allowable_load: 3200 kN, forces: [{state: characteristic, N: -10 kN}]}, expect: missing_data, missing: [allowable_tension]}
