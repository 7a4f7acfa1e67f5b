title: {en: Pressure under a caisson, pt: Tensão na base do tubulão}
clause: {by_edition: {1996: "5.5", 2010: 6.2.1.2}}
basis: standard
evidence: corroborated
severity: critical
kinds: [caisson]
uses: [nbr6122/_spt_pressure, nbr6122/_pile_loads, nbr6122/_wind]
worst: case in axial_extremes(service_loads)
steps:
  sigma:
    title: {en: Pressure on the base, pt: Tensão na base}
    value: (case.N + first_given(element.negative_friction, 0) + W_free) / plan_of(element).area
    unit: kPa
    note:
      en: "The caisson's weight and its shaft friction are taken to cancel, and moments to go into the soil at its sides"
      pt: "Admitiu-se que o peso do tubulão e o atrito lateral se anulam, e que os momentos são absorvidos pelo solo lateral"
  sigma_asked: {value: sigma / wind_increase, unit: kPa}
  by_spt: given(element.borehole) and first_given(project.methods.allowable_pressure, 'spt') == 'spt'
  sigma_adm:
    title: {en: Allowable pressure, pt: Tensão admissível}
    unit: kPa
    cases:
      - {when: by_spt and not given(element.allowable_pressure), value: sigma_by_spt}
      - {when: by_spt and stated(bulb.N <= N_max and sigma_spt < element.allowable_pressure), value: sigma_by_spt}
      - value: element.allowable_pressure
  pressed:
    cases:
      - {when: case.N >= 0, value: true}
      - missing: allowable_tension
        note: {en: a caisson's pull-out is not worked out, pt: o arrancamento do tubulão não é calculado}
require: [{that: sigma <= sigma_adm * wind_increase, when: not stated(case.N < 0 and given(element.allowable_tension)) and pressed}]
unit: kPa
# Shear, moment and torque that matter bring in the rules on the shaft, which then decide.
answers: {uls: &forces [N, Vx, Vy, Mx, My, T], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces}
remedy: {en: Widen the base or found it deeper., pt: Alargue a base ou assente-a mais fundo.}
examples:
  - given: &caisson {base_diameter: 2 m, length: 7 m, borehole: SP, forces: [{state: characteristic, N: 1200 kN}]}
    boreholes: &log [{id: SP, readings: [{depth: 7 m, n: 4}, {depth: 15 m, n: 12}]}]
    expect: pass
    value: 382 kPa
    limit: 400 kPa
  - {given: {<<: *caisson, allowable_pressure: 500 kPa, forces: [{state: characteristic, N: 1400 kN}]}, boreholes: *log, expect: fail, limit: 400 kPa}
  - {given: {<<: *caisson, allowable_pressure: 350 kPa}, boreholes: *log, expect: fail, limit: 350 kPa}
  - {given: {<<: *caisson, base_length: 3 m}, boreholes: *log, expect: pass, value: 233.4 kPa}
  - {given: {<<: *caisson, borehole: null}, expect: missing_data, missing: [allowable_pressure]}
