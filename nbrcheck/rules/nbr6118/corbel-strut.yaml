title: {en: "Strut of a corbel or half joint", pt: "Biela de consolo ou dente Gerber"}
clause: 22.5.1.2
basis: standard
evidence: single_source
severity: critical
kinds: [column, beam, wall]
per_metre: false
uses: [nbr6118/_corbel]
each: corbel in corbels
steps:
  b: {value: corbel.width, unit: cm}
  l_b: {title: {en: Length of the bearing, pt: Comprimento do apoio}, value: "min(corbel.bearing, 2 * corbel.a)", between: [5 * cm, "max(corbel.a, 10 * cm)"], unit: cm}
  b_b: {value: "min(first_given(corbel.bearing_width, b), b)", unit: cm}
  theta: {value: atan(z / a), unit: deg}
  fcd1: {value: 0.85 * alpha_v2 * fcd, unit: MPa, clause: 22.3.2}
  fcd3: {value: 0.72 * alpha_v2 * fcd, unit: MPa, clause: 22.3.2}
  sigma_b: {title: {en: Under the bearing, pt: Sob o apoio}, value: Fd / (l_b * b_b), unit: MPa}
  w: {title: {en: Width of the strut, pt: Largura da biela}, value: l_b * sin(theta) + 2 * (corbel.height - d) * cos(theta), unit: cm}
  sigma_strut: {title: {en: In the strut, pt: Na biela}, value: Fd / (sin(theta) * w * b), unit: MPa}
  sigma_root: {title: {en: At the root, pt: Junto à face}, value: Fd * a / z / (2 * (d - z) * b), unit: MPa}
require:
  - sigma_b <= fcd3
  - sigma_strut <= fcd3
  - sigma_root <= fcd1
  - {that: Fd / (b * d) <= 0.27 * alpha_v2 * fcd, clause: 17.4.2.2}
unit: MPa
remedy: {en: Enlarge the corbel or its bearing., pt: Aumente o consolo ou a área de apoio.}
examples:
  - given: &column
      concrete: C30
      corbels: [&corbel {width: 30 cm, height: 45 cm, effective_depth: 40 cm, a: 25 cm, F: 300 kN, bearing: 15 cm}]
    expect: pass
    value: 6.893 MPa
    limit: 13.58 MPa
    source: θ = 53.67°, w = 15 × 0.8057 + 10 × 0.5924 = 18.01 cm
  - {given: {<<: *column, corbels: [{<<: *corbel, F: 650 kN}]}, expect: fail}
  - {given: {<<: *column, corbels: [{<<: *corbel, bearing_width: 10 cm}]}, expect: fail, value: 20 MPa}
  - {given: {<<: *column, corbels: [{<<: *corbel, bearing: null}]}, expect: missing_data, missing: [corbels.bearing]}
