title: {en: Size of a section with no bars given, pt: Dimensões de seção sem armadura informada}
clause: 17.3.5.2.4
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, slab]
uses: [nbr6118/_materials, nbr6118/_gamma_n]
mechanics: [concrete.shear]
when:
  - not element.is_prestressed and not given(element.composite) and shows(element, ['M', 'My']) and has_forces(element, 'uls')
  - not stated(has_role(element, ['bottom', 'top', 'longitudinal', 'mesh'])) and stated(section.shape == 'rectangle')
steps:
  rows: forces(element, 'uls', ['Mx', 'My'])
  Md: {title: {en: Design moment, pt: Momento de cálculo}, value: "gamma_n * max(peak_moment(rows, 'M'), peak_moment(rows, 'My') if element.kind == 'slab' else 0)", unit: kN.m}
  d:
    replaces: true
    title: {en: Effective depth, pt: Altura útil}
    value: element.effective_depth
    between: ["clamp(h - 7 * cm, 0.4 * h, 0.75 * h)", "h - min(25 * mm, 0.2 * h)"]
    unit: cm
  y: {value: "(0.45 if fck <= 50 * MPa else 0.35) * (0.8 - max(fck / MPa - 50, 0) / 400) * d", unit: cm, clause: 14.6.4.3}
  F_c: {value: "0.85 * (1 - max(fck / MPa - 50, 0) / 200) * eta_c * fcd * bw * y", unit: kN}
  F_max: {value: "4 * percent * Ac * yield_strength('CA-50') / gamma_s", unit: kN}
  MRd_max:
    title: {en: "Most that it resists, with 4 % of CA-50 on its two faces", pt: "Máximo que resiste, com 4 % de CA-50 nas duas faces"}
    value: min(F_c, F_max) * (d - y / 2) + max(F_max - F_c, 0) / 2 * (2 * d - h)
    unit: kN.m
require: Md <= MRd_max
unit: kN.m
remedy: {en: Enlarge the section., pt: Aumente a seção.}
examples:
  - given: &beam {concrete: C25, section: 20 x 50 cm, effective_depth: 45 cm, forces: [{state: uls, M: 300 kN.m}]}
    expect: pass
    limit: 430.9 kN.m
    source: 491.8 kN × 36.9 cm + 623.7 kN × 40 cm
  - {given: {<<: *beam, effective_depth: null, forces: [{state: uls, M: -600 kN.m}]}, expect: fail}
  - {given: {<<: *beam, effective_depth: null, forces: [{state: uls, M: 400 kN.m}]}, expect: missing_data, missing: [effective_depth]}
