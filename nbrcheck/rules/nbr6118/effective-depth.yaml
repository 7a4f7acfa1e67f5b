title: {en: Declared effective depth, pt: Altura útil declarada}
basis: practice
source:
  en: A section should have room for the depth that it declares; bending and shear fail if they need the difference
  pt: A seção deve comportar a altura útil declarada; flexão e força cortante reprovam se dependerem da diferença
evidence: corroborated
severity: major
kinds: [beam, slab]
uses: [nbr6118/_declared_depth]
when: [declares_depth(element), stated(As > 0)]
worst: side in ['top'] if stated(element.cantilever) or not stated(face_steel(element, 'bottom').area > 0) else ['bottom']
steps:
  case: any_section()
  face: {replaces: true, value: side}
require:
  - d <= d_bars
  - not_checked: true
    when: stated(d > 1.1 * d_bars)
    note:
      en: "The bars lie at {d_bars}. Crack widths, deflections and fatigue were worked out with {d}, over a tenth more"
      pt: "As barras ficam a {d_bars}. Fissuração, flechas e fadiga foram calculadas com {d}, mais de um décimo acima"
unit: cm
tolerance: 5 * mm
remedy: {en: Correct effective_depth or leave it out., pt: Corrija effective_depth ou deixe-a em branco.}
examples:
  - given: &beam
      section: 20 x 50 cm
      cover: 30 mm
      effective_depth: 45 cm
      reinforcement: [{role: bottom, bars: 3 Ø 16}, {role: stirrup, bars: Ø 6.3 c/15}]
    expect: pass
    limit: 45.57 cm
    source: 50 − 3 − 0.63 − 0.8 cm
  - {given: {<<: *beam, effective_depth: 49 cm}, expect: warning}
  - {given: {<<: *beam, cover: null}, expect: missing_data, missing: [cover]}
