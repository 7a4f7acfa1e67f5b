title: {en: Crack formation (ELS-F), pt: Formação de fissuras (ELS-F)}
clause: table 13.4
basis: standard
evidence: corroborated
severity: major
kinds: [beam, column, slab, wall, pile, member]
uses: [nbr6118/_stresses, nbr6118/_levels]
when: element.is_prestressed and level > 1
worst: case in bending_rows(element, 'rare' if level == 3 and not slab_relief else 'frequent')
answers:
  - {frequent: [Mx], when: level < 3 or slab_relief}
  - {rare: [Mx], when: level == 3 and not slab_relief}
  - {precast: [Mx], when: given(element.composite)}
require:
  - {that: sigma_ct <= fct_f, when: not (flat_slab and level == 3 and not slab_relief)}
  - {that: sigma_ct <= fct_f, when: flat_slab and level == 3 and not slab_relief, evidence: unverified}
unit: MPa
remedy: {en: Add prestress or eccentricity or deepen the section., pt: Aumente a protensão ou a excentricidade ou a altura da seção.}
examples:
  - given: &beam
      section: 30 x 80 cm
      concrete: C40
      exposure: III
      prestressing: bonded
      tendons: [{steel: CP-190 RB, strands: 12, diameter: 12.7 mm, height: 20 cm, final_force: 1200 kN}]
      forces: [{state: frequent, M: 500 kN.m}]
    expect: pass
    value: 3.125 MPa
    limit: 3.684 MPa
    source: −5 MPa, and 500 − 240 kN·m on 0.032 m³; 1.5 × 0.7 × 3.509 MPa
  - {given: {<<: *beam, forces: [{state: frequent, M: 550 kN.m}]}, expect: fail}
  - {given: {<<: *beam, forces: [{state: frequent, M: -100 kN.m}]}, expect: fail, value: 5.625 MPa}
  - {given: {<<: *beam, concrete: C90}, expect: pass, limit: 5.297 MPa}
  - {given: {<<: *beam, prestress_level: 3}, expect: missing_data, missing: [forces]}
  - {given: {<<: *beam, exposure: II}, expect: not_applicable}
