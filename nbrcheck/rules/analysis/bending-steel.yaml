title: {en: Steel needed in bending, pt: Armadura necessária à flexão}
basis: method
source: {en: 'Rectangular stress block, within the limits of NBR 6118, 14.6.4.3 and 17.3.5.2', pt: 'Diagrama retangular de tensões, nos limites da NBR 6118, 14.6.4.3 e 17.3.5.2'}
evidence: corroborated
severity: critical
kinds: [beam, slab]
materials: [concrete]
uses: [nbr6118/_minimum, nbr6118/_gamma_n]
mechanics: [analysis]
when: takes_our_forces(element) and not given(element.reinforcement) and has_forces(element, 'uls')
each: zone in steel_zones(element, forces(element, 'uls'))
steps:
  case: zone.row
  face: {replaces: true, value: zone.face}
  As_ef: {value: As_needed, unit: cm2}
  share: 1
  steel_grade: {replaces: true, value: "'CA-50'"}
  d:
    replaces: true
    title: {en: Effective depth, pt: Altura útil}
    value: element.effective_depth
    assume: h - first_given(element.cover, 30 * mm) - (13 if element.kind == 'beam' else 8) * mm
    note: {en: "d is taken as {h} less the cover and one layer of bars (effective_depth)", pt: "Adotou-se d igual a {h} menos o cobrimento e uma camada de barras (effective_depth)"}
    unit: cm
  Md: {title: {en: Design moment, pt: Momento de cálculo}, value: gamma_n * zone.M, unit: kN.m}
  y_max: {value: "(0.45 if fck <= 50 * MPa else 0.35) * (0.8 - max(fck / MPa - 50, 0) / 400) * d", unit: cm, clause: 14.6.4.3}
  M_single: {value: "min(Md, sigma_block * edge_width(section, face == 'bottom') * y_max * (d - y_max / 2))", unit: kN.m}
  As_compressed: {value: (Md - M_single) / (fyd_50 * (2 * d - h)), unit: cm2}
  fyd_50: {value: yield_strength(steel_grade) / gamma_s, unit: MPa}
  As_needed:
    title: {en: Area of CA-50 needed, pt: Área de CA-50 necessária}
    value: max(steel_for(section, face, M_single, d, sigma_block, fyd_50) + As_compressed, As_50, floor_area)
    unit: cm2
require: As_needed <= 4 * percent * Ac - As_compressed
unit: cm2
case: zone.row
remedy: {en: Enlarge the section., pt: Aumente a seção.}
examples:
  # Md = 1.4 × 12.5 × 5² / 8 = 54.7; y = 0.46 (1 − √(1 − 2 × 54.7 / (15 179 × 0.2 × 0.46²))) = 0.041; As = 54.7 / (43.48 × 0.4395).
  - given: &beam {concrete: C25, section: 20 x 50 cm, axis: [[0 m, 0 m, 3 m], [5 m, 0 m, 3 m]], hinges: [start, end], loads: {wall: 10 kN/m}, effective_depth: 46 cm}
    project: &on {analysis: {loads_confirmed: true, wind: none}}
    elements: &columns
      - {id: P1, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 3 m]]}
      - {id: P2, kind: column, concrete: C25, section: 20 x 20 cm, axis: [[5 m, 0 m, 0 m], [5 m, 0 m, 3 m]]}
    expect: pass
    value: 2.86 cm2
  - {given: {<<: *beam, loads: {wall: 150 kN/m}}, project: *on, elements: *columns, expect: fail}
