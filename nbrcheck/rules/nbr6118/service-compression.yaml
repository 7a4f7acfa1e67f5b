title: {en: Compression in service, pt: Compressão excessiva em serviço}
clause: 17.2.4.4.1
editions: [2023, 2026]
basis: standard
evidence: corroborated
severity: major
kinds: [beam, column, slab, wall, pile, member]
uses: [nbr6118/_stresses, nbr6118/_levels]
when: [element.is_prestressed, state != 'rare' or level == 3]
each: state in ['quasi_permanent', 'frequent', 'rare']
worst: case in bending_rows(element, state)
steps:
  share: 0.45 if state == 'quasi_permanent' else 0.6
answers:
  - {quasi_permanent: [N, Mx], when: state == 'quasi_permanent'}
  - {frequent: [N, Mx], when: state == 'frequent'}
  - {rare: [N, Mx], when: state == 'rare'}
  - {precast: [Mx], when: given(element.composite)}
require:
  - sigma_cc <= share * fck
  - {that: -sigma_slab <= share * fck_slab, when: given(element.composite)}
unit: MPa
remedy: {en: Enlarge the section or use stronger concrete., pt: Aumente a seção ou a classe do concreto.}
examples:
  - given: &beam
      section: 30 x 80 cm
      concrete: C30
      exposure: III
      prestressing: bonded
      tendons: [{steel: CP-190 RB, strands: 12, diameter: 12.7 mm, height: 20 cm, final_force: 1200 kN}]
      forces: [{state: quasi_permanent, M: 400 kN.m}, {state: frequent, M: 400 kN.m}]
    expect: pass
    value: 10 MPa
    limit: 13.5 MPa
  - {given: {<<: *beam, forces: [{state: frequent, M: 688 kN.m}]}, expect: fail, value: 19 MPa, limit: 18 MPa}
  - {given: {<<: *beam, forces: null}, expect: missing_data, missing: [forces]}
