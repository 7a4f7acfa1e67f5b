title: {en: Compression at transfer, pt: Compressão no ato da protensão}
clause: 17.2.4.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, pile, member]
uses: [nbr6118/_transfer]
when: element.is_prestressed
worst: case in rows
steps:
  sigma_c: {value: "max(-sigma_b, -sigma_t)", unit: MPa}
  reduction: {value: {by_edition: {2014: 1, 2023: "1 - max(fckj / MPa - 50, 0) / 200"}}}
answers: {transfer: [N, Mx]}
require: sigma_c <= 0.7 * reduction * fckj
unit: MPa
remedy: {en: Stress later or in stages or with less eccentricity., pt: Protenda mais tarde ou por etapas ou reduza a excentricidade.}
examples:
  - given: &beam
      section: 30 x 80 cm
      concrete: C40
      transfer_strength: 25 MPa
      prestressing: bonded
      continuous: true
      tendons: [{steel: CP-190 RB, strands: 12, diameter: 12.7 mm, height: 20 cm, initial_force: 1500 kN}]
      forces: [{state: transfer, M: 100 kN.m}]
    expect: pass
    value: 14.06 MPa
    limit: 17.5 MPa
    source: 1650 kN on 0.24 m², and 330 − 100 kN·m on 0.032 m³
  - {given: {<<: *beam, transfer_strength: 20 MPa}, expect: fail, limit: 14 MPa}
  - {given: {<<: *beam, concrete: C90, transfer_strength: 70 MPa}, expect: pass, limit: 44.1 MPa}
  - {given: {<<: *beam, concrete: C70, transfer_strength: 70 MPa}, edition: 2014, expect: pass, limit: 49 MPa}
  - {given: {<<: *beam, continuous: false, span: 12 m, forces: null}, expect: pass, value: 16.35 MPa, source: "0.8 m from an end, under 26.88 kN·m"}
  - {given: {<<: *beam, transfer_strength: null}, expect: missing_data, missing: [transfer_strength]}
