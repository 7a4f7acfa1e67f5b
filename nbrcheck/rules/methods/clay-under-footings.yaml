title: {en: Soft ground deep under footings, pt: Solo mole em profundidade sob sapatas}
basis: method
source:
  en: The load spread at 2 to 1, and those of the footings around by Boussinesq, on soil that allows N/50 MPa (Teixeira, 1996)
  pt: Carga espraiada a 2:1, e as das sapatas vizinhas por Boussinesq, sobre solo que admite N/50 MPa (Teixeira, 1996)
evidence: unverified
severity: critical
kinds: [footing]
uses: [methods/_net_pressure, nbr6122/_spt_pressure, methods/_soil_from_spt]
mechanics: [ground.under_footings, ground.settlement]
not_checked: true
# `weak-layer` has its own load on the ground within its bulb, and `settlement` takes over once that is described.
when:
  - on_ground and given(element.borehole) and not given(element.settlement) and not is_compressible(element)
  - sigma_z > sigma_N and (sigma_own <= sigma_N or layer.z >= (4 if is_strip(element) else 2) * plan.B)
worst: layer in soft_ground_under(element, N_soft_clay, weight_share, gamma_f)
part: layer.label
steps:
  sigma_own: {value: q / (1 + layer.z / plan.B) / (1 + layer.z / plan.L), unit: kPa}
  sigma_z: {title: {en: Pressure on the layer, pt: Tensão na camada}, value: sigma_own + layer.sigma_v, unit: kPa}
  sigma_N: {value: "max(layer.N_spt, 0.5) / spt_correlation('shallow', 'divisor') * MPa", unit: kPa}
note:
  en: >-
    With the footings around, soil of N = {layer.N_spt} takes about {sigma_z}, more than the {sigma_N} that its N allows.
    Its consolidation is not known (layers.compression_index, or settlement)
  pt: >-
    Com as sapatas vizinhas, o solo de N = {layer.N_spt} recebe cerca de {sigma_z}, mais que os {sigma_N} que o seu N
    admite. Não se conhece o seu adensamento (layers.compression_index, ou settlement)
remedy:
  en: Found below the soft ground, or give the settlement under all the footings and its limit.
  pt: Assente a fundação abaixo do solo mole, ou informe o recalque sob o conjunto das sapatas e o seu limite.
examples:
  - given: &pad {section: 200 x 200 cm, base_depth: 1 m, weight_included: true, borehole: SP, at: [0 m, 0 m], forces: [{state: characteristic, N: 900 kN}]}
    boreholes: &crust [{id: SP, readings: [{depth: 6 m, n: 25, soil: areia}, {depth: 20 m, n: 1, soil: argila}]}]
    expect: not_applicable
    source: 900 kN / (2 + 5 m)² is 18.37 kPa, against 20
  - given: *pad
    elements: &row [&y {<<: *pad, id: Y, kind: footing, at: [3 m, 0 m]}, {<<: *y, id: Z, at: [-3 m, 0 m]}]
    boreholes: *crust
    expect: warning
    says: 34.31 kPa
    source: 18.37 kPa, and 2 × 3 × 900 kN × 5³ / (2π × 34^2.5) per m²
  - {given: {<<: *pad, forces: [{state: characteristic, N: 1225 kN}]}, boreholes: *crust, expect: warning, says: 25 kPa}
  - {given: {<<: *pad, settlement: 20 mm}, elements: *row, boreholes: *crust, expect: not_applicable}
  - given: *pad
    elements: *row
    boreholes: [{id: SP, readings: [{depth: 6 m, n: 25, soil: areia}, {depth: 20 m, n: 1, soil: massapê}]}]
    expect: warning
    says: 34.31 kPa
