title: {en: "Struts of a deep beam at its supports", pt: "Bielas da viga-parede nos apoios"}
clause: 22.3.2
basis: standard
evidence: single_source
severity: critical
kinds: [beam]
uses: [nbr6118/_deep_beam_model]
when: is_deep_beam
steps:
  Vd: {value: "max([abs(r.V) for r in rows if given(r.V)])", unit: kN}
  Md: {value: "peak_moment(rows, 'M')", unit: kN.m}
  c: {title: {en: Length of the support, pt: Comprimento do apoio}, value: seat_length(element), between: [10 * cm, l_deep / 5], unit: cm}
  u: {title: {en: Height of the node, pt: Altura do nó}, value: "min(2 * (h - depth(element, 'bottom')), 0.15 * h_e)", between: [6 * cm, 0.15 * h_e], unit: cm}
  # The strut closes the triangle of the reaction and the tie, within the slopes of 22.3.1.
  theta: {value: "atan(clamp(Vd * z / Md, 0.57, 2)) if Md > 0 else atan(min(2 * z / l_deep, 2))", unit: deg}
  fcd3: {value: 0.72 * alpha_v2 * fcd, unit: MPa}
  sigma_b: {title: {en: On the support, pt: Sobre o apoio}, value: Vd / (bw * c), unit: MPa}
  sigma_strut: {title: {en: In the strut, pt: Na biela}, value: Vd / (bw * sin(theta) * (c * sin(theta) + u * cos(theta))), unit: MPa}
answers: {uls: [Vy]}
require: [sigma_b <= fcd3, sigma_strut <= fcd3]
unit: MPa
remedy: {en: Widen the beam or its supports., pt: Aumente a largura da viga ou dos apoios.}
examples:
  - given: &beam
      concrete: C30
      section: 20 x 300 cm
      span: 4 m
      effective_depth: 285 cm
      support_faces: [{start: 0 m, end: 0.4 m}, {start: 4 m, end: 4.4 m}]
      forces: [{state: uls, M: 800 kN.m, V: 800 kN}]
    expect: pass
    value: 10 MPa
    limit: 13.58 MPa
    source: 800 kN / (20 × 40 cm); the strut, at 2 to 1, has 9.09 MPa
  - {given: {<<: *beam, forces: [{state: uls, M: 1200 kN.m, V: 1200 kN}]}, expect: fail, value: 15 MPa}
  - {given: {<<: *beam, support_faces: null}, expect: missing_data, missing: [support_faces]}
