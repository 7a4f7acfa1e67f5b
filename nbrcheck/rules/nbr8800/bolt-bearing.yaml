title: {en: Bearing and tearing at holes, pt: Pressão de contato e rasgamento nos furos}
clause: 6.3.3.3
basis: standard
evidence: corroborated
severity: critical
kinds: [bolts]
uses: [nbr8800/_bearing]
when: stated(V_Sd > 0)
worst: case in rows
require: V_Sd <= F_c_Rd
remedy: {en: Thicken the plate or move the holes from its end., pt: Aumente a espessura da chapa ou afaste os furos da borda.}
examples:
  - given: &group {grade: A36, bolts: &four {count: 4, lines: 2, diameter: 20 mm, hole_diameter: 22 mm, thickness: 8 mm, spacing: 70 mm, end_distance: 41 mm}, forces: [{state: uls, V: 320 kN}]}
    expect: pass
    limit: 398.2 kN
    source: twice 85.33 and twice 113.8 kN
  - {given: {<<: *group, bolts: {<<: *four, thickness: 6 mm}}, expect: fail}
  - {given: {<<: *group, grade: null}, expect: missing_data, missing: [fu]}
