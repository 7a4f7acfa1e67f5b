title: {en: Distribution of column bars, pt: Distribuição das barras longitudinais de pilares}
clause: 18.4.2.2
basis: standard
evidence: corroborated
severity: major
kinds: [column, wall]
uses: [nbr6118/_column_steel]
mechanics: [concrete.spacing]
when: as_column
worst: stretch in steel_along(element)
tables:
  corners:
    missing: section
    rows: {rectangle: 4, box: 4, circle: 6, ring: 6, T: 6, I: 8}
steps:
  n_min: first_given(corners(section.shape), max(corner_count(section), 3))
  pitch: {title: {en: Distance between axes, pt: Distância entre eixos}, value: "widest_pitch(element, stretch.z)", unit: cm}
  # Measured bars may be cranked where they lap, so only declared ones are held to the corners.
  loose_corners: >-
    0 if is_strip(element) or section.shape != 'rectangle' or is_measured(element) or stretch.count < 4
    else bare_corners(element, stretch.z, max(element.cover + 6 * cm, h - first_given(element.effective_depth, h) + 1 * cm))
require:
  - that: loose_corners == 0
    when: stated(loose_corners > 0)
    note: {en: Each corner needs a bar, pt: Cada vértice deve ter uma barra}
  - {that: stretch.count >= n_min, unit: "", when: not is_strip(element) and (stated(stretch.count >= n_min) or all_read), tolerance: 0}
  - {that: "pitch <= min(2 * t_least, 40 * cm)", when: all_read}
  - that: faces_with_bars(element, stretch.z) == 2
    when: is_strip(element) and all_read and faces_with_bars(element, stretch.z) < 2
    note: {en: A bearing wall needs vertical bars on both faces, pt: A parede portante exige barras verticais nas duas faces}
tolerance: slack
remedy: {en: Put a bar in each corner and more along the long sides., pt: Disponha uma barra em cada vértice e outras ao longo das faces maiores.}
examples:
  - {given: {section: 20 x 80 cm, cover: 3 cm, reinforcement: [{role: longitudinal, bars: 6 Ø 20}]}, expect: pass, value: 35.5 cm}
  - {given: {section: 20 x 60 cm, cover: 3 cm, reinforcement: [{role: longitudinal, bars: 4 Ø 20}]}, expect: fail, value: 51 cm}
  - {given: {section: Ø 30 cm, cover: 3 cm, reinforcement: [{role: longitudinal, bars: 5 Ø 20}]}, expect: fail, limit: "6"}
  - given: &L
      section: {points: [[0 cm, 0 cm], [60 cm, 0 cm], [60 cm, 20 cm], [20 cm, 20 cm], [20 cm, 60 cm], [0 cm, 60 cm]]}
      cover: 3 cm
      reinforcement: [{role: longitudinal, bars: 4 Ø 20}]
    expect: fail
    limit: "6"
  - {given: {<<: *L, reinforcement: [{role: longitudinal, bars: 6 Ø 20}]}, expect: fail, value: 51 cm, source: 60 − 2 × 4.5}
  - {given: {<<: *L, reinforcement: [{role: longitudinal, bars: 10 Ø 20}]}, expect: pass}
  - given: {kind: wall, thickness: 20 cm, reinforcement: [{role: top, bars: Ø 20 c/50}, {role: bottom, bars: Ø 20 c/20}], forces: &N [{state: uls, N: 900 kN/m}]}
    expect: fail
    value: 50 cm
  - {given: {kind: wall, thickness: 20 cm, reinforcement: [{role: top, bars: Ø 20 c/20}], forces: *N}, expect: fail, says: both faces}
  - {given: {section: 20 x 60 cm, reinforcement: [{role: longitudinal, bars: 6 Ø 20}]}, expect: missing_data, missing: [cover]}
  - {given: {section: 30 x 30 cm, cover: 3 cm, reinforcement: [{role: bottom, bars: 4 Ø 16}]}, expect: fail, says: Each corner}
