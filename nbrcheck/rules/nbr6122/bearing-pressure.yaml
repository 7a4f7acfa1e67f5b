title: {en: Pressure on the ground, pt: Tensão no terreno}
clause: {by_edition: {1996: "5.5", 2010: 7.6.2}}
basis: standard
evidence: corroborated
severity: critical
kinds: [footing, retaining_wall]
materials: [any]
uses: [nbr6122/_allowable_pressure, nbr6122/_wind]
when: [on_ground, case.N > 0]
worst:
  - case in loads
  - seam in seams_under(element, by_terzaghi and not given(element.allowable_pressure), 2 * plan.B)
steps:
  sigma_edge: {value: contact.sigma_max if N > 0 else 0, unit: kPa}
  sigma_max:
    title: {en: Greatest pressure, pt: Tensão máxima}
    unit: kPa
    cases:
      - {when: by_terzaghi and not given(element.allowable_pressure), value: sigma_edge}
      - when: case.relief > 0
        value: sigma_edge - case.relief
        note:
          en: "The pressure is net of the {case.relief} of soil put back over the footing"
          pt: "A tensão é líquida, descontados os {case.relief} do reaterro sobre a sapata"
      - value: sigma_edge - case.relief
  sigma_asked: {value: sigma_max / wind_increase, unit: kPa, replaces: true}
  sigma_adm:
    title: {en: Allowable pressure, pt: Tensão admissível}
    unit: kPa
    cases:
      - {when: given(element.allowable_pressure), value: element.allowable_pressure}
      - {when: by_terzaghi, value: "min(sigma_terzaghi, sigma_ult / FS_least_with_wind / wind_increase)"}
      - when: given(element.borehole) and first_given(project.methods.allowable_pressure, 'spt') == 'spt'
        value: sigma_by_spt
      - missing: allowable_pressure
        note:
          en: "or a borehole, or the soil's strength, to work it out from"
          pt: "ou uma sondagem, ou a resistência do solo, para calculá-la"
answers:
  - {uls: &forces [N, Mx, My], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces, when: not is_wall}
  - {characteristic: &stem [N], rare: *stem, when: is_wall}
require: sigma_max <= sigma_adm * wind_increase
unit: kPa
figure: drawing
remedy:
  en: Enlarge the base, centre it under the load, or found it on stronger ground.
  pt: Aumente a base, centre-a sob a carga ou assente-a em terreno mais resistente.
examples:
  # 800 kN + 2 x 2 x 0.6 x 25 = 860 kN on 4 m2.
  - given: &pad {section: 200 x 200 cm, height: 60 cm, allowable_pressure: 250 kPa, forces: [{state: characteristic, N: 800 kN}]}
    expect: pass
    value: 215 kPa
    limit: 250 kPa
  - {given: {<<: *pad, allowable_pressure: 215 kPa}, expect: pass}
  - {given: {<<: *pad, height: null}, expect: pass, value: 210 kPa, says: 5 %}
  - {given: {<<: *pad, weight_included: true}, expect: pass, value: 200 kPa}
  - {given: {<<: *pad, base_depth: 1.5 m}, expect: pass, value: 215 kPa, says: net of}
  - {given: {<<: *pad, forces: [{state: uls, N: 1120 kN}]}, expect: pass, value: 215 kPa, says: divided by 1.4}
  # 215 + (60 + 20 x 0.6) / 1.333
  - given: {<<: *pad, forces: [{state: characteristic, N: 800 kN, Mx: 60 kN.m, Vy: 20 kN}]}
    project: {signs: {base_shear: adds}}
    expect: fail
    value: 269 kPa
  # 215 + (40 ± 24) / 1.333 is 263 or 227 kPa.
  - given: {<<: *pad, forces: [{state: characteristic, N: 800 kN, Mx: 40 kN.m, Vy: -40 kN}]}
    expect: missing_data
    missing: [project.signs.base_shear]
  - {given: {<<: *pad, forces: [{state: characteristic, N: 800 kN}, {state: uls, N: 2800 kN}]}, expect: fail, value: 515 kPa}
  - given: {<<: *pad, forces: [{state: characteristic, N: 800 kN, Mx: 72 kN.m, wind: true}]}
    expect: pass
    limit: 287.5 kPa
  - given: {<<: *pad, forces: [{state: characteristic, N: 800 kN, Mx: 72 kN.m, wind: true}]}
    edition: 1996
    expect: pass
    limit: 325 kPa
  # Outside the kern, e = 0.5 m: 2 x 860 / (3 x 0.5 x 2).
  - {given: {<<: *pad, forces: [{state: characteristic, N: 800 kN, My: -430 kN.m}]}, expect: fail, value: 573.3 kPa}
  - {given: {<<: *pad, forces: [{state: characteristic, N: 800 kN, My: 900 kN.m}]}, expect: fail}
  - {given: {<<: *pad, forces: [{state: characteristic, N: -100 kN}]}, expect: not_applicable}
  - {given: {<<: *pad, section: Ø 200 cm}, expect: fail, value: 269.6 kPa}
  # A strip: (100 + 0.8 x 0.3 x 25) / 0.8 + 6 x 5 / 0.64
  - given: {base_width: 80 cm, height: 30 cm, allowable_pressure: 150 kPa, forces: [{state: characteristic, N: 100 kN/m, M: 5 kN.m/m}]}
    expect: fail
    value: 179.4 kPa
  # A column at the edge, 0.4 m off centre; a strap beam over 4 m raises 400 kN to 444.4 kN.
  - given: &edge {section: 100 x 200 cm, height: 60 cm, at: [0 m, 0 m], allowable_pressure: 250 kPa}
    elements: &column
      - {id: P, kind: column, at: [-0.4 m, 0 m], supported_by: X, forces: [{state: characteristic, N: 400 kN}]}
    expect: fail
    says: no strap beam
  - {given: {<<: *edge, strap_span: 4 m}, elements: *column, expect: pass, value: 237.2 kPa}
  # The bulb runs from 1 m to 5 m, where the mean N is 11.
  - given: &logged {<<: *pad, allowable_pressure: null, base_depth: 1 m, borehole: SP1}
    boreholes: [{id: SP1, readings: [{depth: 1 m, n: 3}, {depth: 3 m, n: 8}, {depth: 6 m, n: 14}]}]
    expect: pass
    limit: 220 kPa
  - {given: *logged, boreholes: [{id: SP1, readings: [{depth: 6 m, n: 3}]}], expect: fail, limit: 100 kPa}
  - given: {<<: *logged, section: 400 x 400 cm}
    boreholes: [{id: SP1, readings: [{depth: 9 m, n: 3}]}]
    expect: missing_data
    says: under the correlation's range
  - {given: *logged, boreholes: [{id: SP1, readings: [{depth: 6 m, n: 45}]}], expect: pass, limit: 400 kPa}
  - {given: *logged, boreholes: [{id: SP1, readings: [{depth: 3 m, n: 15}]}], expect: missing_data, says: ends at 3 m}
  - given:
      kind: retaining_wall
      base_width: 0.7 m
      base_depth: 0.5 m
      soil: {unit_weight: 16 kN/m3, friction_angle: 27.05 deg, cohesion: 3 kPa, failure: local}
      weights: [{weight: 20 kN/m, arm: 0.45 m}]
      thrust: 4 kN/m
      thrust_moment: 2 kN.m/m
    expect: pass
    value: 28.57 kPa
    limit: 32.7 kPa
    source: the low wall of the retaining-walls design
  - {given: {<<: *pad, allowable_pressure: null}, expect: missing_data, missing: [allowable_pressure]}
  - {given: {<<: *pad, forces: null}, expect: missing_data, missing: [forces]}
