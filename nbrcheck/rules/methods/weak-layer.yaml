title: {en: Weak layer under a base, pt: Camada fraca sob a base}
basis: method
source:
  en: The load spread at 2 to 1, on a layer that allows N/50 MPa (Teixeira, 1996), which a mean over the bulb hides
  pt: Carga espraiada a 2:1, sobre camada que admite N/50 MPa (Teixeira, 1996), e que a média no bulbo esconde
evidence: single_source
severity: critical
kinds: [footing, retaining_wall]
materials: [any]
uses: [nbr6122/_allowable_pressure, nbr6122/_wind]
mechanics: [ground.logged_soil]
when:
  - on_ground and given(element.borehole) and given(loads)
  # Where the soil's strength governs, it speaks for the sands; where the mean N does, for layers near that mean.
  - >-
    layer.N < (3 if layer.is_sand else N_min) if vouched else layer.N < N_min and not layer.is_sand if by_terzaghi
    else layer.N < 2 / 3 * min(first_given(bulb.N, N_max), N_max)
  - case.N > 0
worst: ["layer in logged_under(element, (4 if is_strip(element) else 2) * plan.B)", case in loads]
steps:
  vouched: stated(element.load_tested) or stated(project.methods.allowable_pressure == 'declared')
  sigma_most: {value: "max(1.5 * sigma_N, N_min / spt_correlation('shallow', 'divisor') * MPa)", unit: kPa}
  q: {title: {en: Mean net pressure, pt: Tensão média líquida}, value: "max(N / plan.area - case.relief, 0)", unit: kPa}
  sigma_z: {title: {en: Pressure on the layer, pt: Tensão na camada}, value: q / (1 + layer.z / plan.B) / (1 + layer.z / plan.L), unit: kPa}
  sigma_asked: {value: sigma_z, unit: kPa}
  sigma_N: {value: "layer.N / spt_correlation('shallow', 'divisor') * MPa", unit: kPa}
  sigma_known:
    unit: kPa
    cases:
      - {when: sigma_z <= sigma_N * wind_increase, value: sigma_N}
      # That bound is our own. Only clay past its failure pressure, 6.2 Su with Su = 10 N kPa, fails by it.
      - when: sigma_z > sigma_most * wind_increase and (layer.is_sand or sigma_z <= 6.2 * 10 * layer.N * kPa)
        value: sigma_most
        evidence: unverified
      - missing: load_tested
        note:
          en: "the layer has N = {layer.N}, and only tests can show that it allows more than {sigma_N}"
          pt: "a camada tem N = {layer.N}, e só ensaios podem mostrar que ela admite mais que {sigma_N}"
  # At best it allows as much as the correlation's weakest soil, or has a factor of 2 in place of 3.
  sigma_adm:
    title: {en: Allowable pressure, pt: Tensão admissível}
    value: sigma_known
    between: [sigma_N, sigma_most]
    unit: kPa
require:
  - {that: sigma_z <= sigma_adm * wind_increase, when: not vouched}
  - that: sigma_z <= sigma_most * wind_increase
    when: vouched
    evidence: unverified
    note: {en: "The pressure rests on other evidence, but the borehole gives N = {layer.N}", pt: "A tensão vem de outra evidência, mas a sondagem dá N = {layer.N}"}
unit: kPa
remedy: {en: "Found the base under the weak layer, replace that soil, or enlarge the base.", pt: "Assente a base abaixo da camada fraca, substitua esse solo ou aumente a base."}
examples:
  - given: &pad {section: 200 x 200 cm, base_depth: 1 m, weight_included: true, borehole: SP, forces: [{state: characteristic, N: 1200 kN}]}
    boreholes: [{id: SP, readings: [{depth: 2 m, n: 1, soil: argila}, {depth: 8 m, n: 35, soil: areia}]}]
    expect: fail
    value: 300 kPa
    limit: 100 kPa
  - given: *pad
    boreholes: [{id: SP, readings: [{depth: 3 m, n: 30, soil: areia}, {depth: 8 m, n: 4, soil: argila}]}]
    expect: pass
    value: 75 kPa
    limit: 80 kPa
  - given: *pad
    boreholes: [{id: SP, readings: [{depth: 3 m, n: 30, soil: areia}, {depth: 8 m, n: 2, soil: argila}]}]
    expect: missing_data
  - {given: {<<: *pad, load_tested: true}, boreholes: [{id: SP, readings: [{depth: 8 m, n: 1, soil: argila}]}], expect: warning}
  - {given: *pad, boreholes: [{id: SP, readings: [{depth: 3 m, n: 8}, {depth: 8 m, n: 14}]}], expect: not_applicable}
  - {given: *pad, boreholes: [{id: SP, readings: [{depth: 2 m, n: 6, soil: argila}, {depth: 8 m, n: 35, soil: areia}]}], expect: warning, limit: 180 kPa}
