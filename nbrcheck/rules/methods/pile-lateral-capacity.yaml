title: {en: Soil beside a pile under shear and moment, pt: Ruptura do solo sob esforços transversais na estaca}
basis: method
source:
  en: Broms (1964), for a short pile in layered ground, with φ, γ and Su from the SPT
  pt: Broms (1964), para estaca curta em terreno estratificado, com φ, γ e Su obtidos do SPT
evidence: corroborated
severity: critical
kinds: [pile, caisson]
uses: [nbr6122/_pile_loads]
when: stated(len(pushing) > 0)
steps:
  pushing: sideways_cases(service_loads)
  severe: {value: "is_settled(element, pushing)", one_of: ["true", "false"]}
  # A caisson's base resists while its load stays in the middle third.
  e_base: {value: "first_given(element.base_diameter, width_of(element)) / 6 if element.kind == 'caisson' else 0", unit: cm}
  broms: {title: {en: Failure of the soil, pt: Ruptura do solo}, value: "lateral_capacity(element, pushing, spt_soils, e_base, severe)"}
require:
  - {that: broms.FS >= 2, when: broms.FS >= 1, evidence: unverified}
  - that: broms.FS >= 2
    when: broms.FS < 1
    note: {en: The soil cannot hold the load even with no factor, pt: O solo não equilibra a carga nem sem fator de segurança}
answers: {uls: &forces [Vx, Vy, Mx, My], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces}
case: broms.label
remedy:
  en: Lengthen or widen the pile, or hold its head with tie beams (head_fixity).
  pt: Aumente o comprimento ou o diâmetro da estaca, ou trave o topo com vigas (head_fixity).
examples:
  - given: &pile {section: Ø 80 cm, length: 4 m, borehole: SP, forces: [{state: characteristic, N: 100 kN, V: 176.6 kN, M: 298.1 kN.m}]}
    project: &signs {signs: {base_shear: adds}}
    boreholes: &dense [{id: SP, readings: [{depth: 8 m, n: 50, soil: areia}], dry: true}]
    expect: pass
    value: "2.344"
    source: pile E80 of the piled wall; 0.5 × 20 × 0.8 × 4³ × 4.6 / (1.688 + 4) = 414 kN
  - {given: {<<: *pile, length: 3.5 m}, project: *signs, boreholes: *dense, expect: warning, value: "1.722"}
  - {given: {<<: *pile, length: 2 m}, project: *signs, boreholes: *dense, expect: fail, value: "0.452"}
  - given: &pushed {<<: *pile, forces: [{state: characteristic, N: 100 kN, V: 100 kN}]}
    boreholes: &clay [{id: SP, readings: [{depth: 8 m, n: 5, soil: argila}], dry: true}]
    expect: pass
    value: "2.541"
    source: q = 360 kN/m and zr = 2.953 m, so Hu = 360 × (2 zr − 1.2 − 4)
  - {given: {<<: *pushed, head_fixity: fixed}, boreholes: *clay, expect: pass, value: "10.08", source: 360 × (4 − 1.2)}
  - {given: {<<: *pushed, borehole: null}, expect: missing_data, missing: [borehole]}
