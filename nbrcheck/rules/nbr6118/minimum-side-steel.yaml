title: {en: Minimum steel of beams bent sideways, pt: Armadura mínima de vigas sob flexão lateral}
clause: 17.3.5.2.1
basis: standard
evidence: corroborated
severity: critical
kinds: [beam]
uses: [nbr6118/_minimum]
mechanics: [concrete.sideways, concrete.shear]
when: "'x' in web_axes(element) and not element.is_prestressed and has_forces(element, 'uls')"
worst: case in most_bent_sideways(forces(element, 'uls', ['My']))
steps:
  share: 1
  face: {replaces: true, value: "'bottom'"}
  Md_min: {replaces: true, value: 0.8 * section.inertia_y / (overall_width(section) / 2) * fctk_sup, unit: kN.m}
  d: {replaces: true, value: "depth_along_x(element, case)", unit: cm}
  As_moment: {replaces: true, value: "steel_for(on_its_side(section), face, Md_min, d, sigma_block, yield_strength('CA-50') / gamma_s)", unit: cm2}
  As_ef: {value: "steel_on_side(element, case)", unit: cm2}
require: [{that: As_ef >= As_min, when: stated(As_ef >= As_min) or all_read}]
unit: cm2
remedy: {en: Add steel on the side in tension., pt: Acrescente armadura na face lateral tracionada.}
examples:
  - given: &beam
      concrete: C30
      steel: CA-50
      section: 60 x 25 cm
      cover: 30 mm
      reinforcement: [{role: longitudinal, bars: 4 Ø 6.3}]
      forces: [{state: uls, My: 12 kN.m}]
    expect: fail
    value: 0.623 cm2
    limit: 2.25 cm2
    source: 2 Ø 6.3, against 0.15 % of 1500 cm²
  - {given: {<<: *beam, reinforcement: [{role: longitudinal, bars: 4 Ø 12.5}]}, expect: pass}
  - {given: {<<: *beam, reinforcement: null}, expect: missing_data}
  - {given: {<<: *beam, forces: [{state: uls, M: 30 kN.m, My: 12 kN.m}]}, expect: not_applicable}
