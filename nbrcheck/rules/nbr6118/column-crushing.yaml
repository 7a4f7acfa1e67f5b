title: {en: Column section against its axial force, pt: Seção do pilar diante da força normal}
clause: 17.3.5.3
basis: standard
evidence: corroborated
severity: critical
kinds: [column, wall, member]
uses: [nbr6118/_laws, nbr6118/_gamma_n]
# For a column whose bars are not known; `axial-bending` judges the others.
when:
  - not stated(has_role(element, ['longitudinal', 'bottom', 'top', 'mesh']))
  - shows(element, ['N']) and has_forces(element, 'uls') and stated(Nd > 0)
steps:
  Nd: {value: "gamma_n * greatest_compression(forces(element, 'uls', ['N']))", unit: kN}
  NRd_max: {value: "Ac * (sigma_cd + 8 * percent * min(Es * eps_c2, 600 * MPa / gamma_s))", unit: kN}
require: Nd <= NRd_max
unit: kN
note:
  en: "With no bars given, the limit is that of the section with the greatest ratio of steel allowed, 8 %"
  pt: "Sem armadura informada, o limite é o da seção com a taxa máxima permitida, de 8 %"
remedy: {en: Enlarge the section or use stronger concrete., pt: Aumente a seção ou a resistência do concreto.}
examples:
  - given: &column {concrete: 28 MPa, section: 20 x 50 cm, forces: [{state: uls, N: 3000 kN}]}
    expect: pass
    limit: 5060 kN
    source: 1000 cm² × (17 + 0.08 × 420) MPa
  - {given: {<<: *column, forces: [{state: uls, N: 5200 kN}]}, expect: fail}
  - {given: {<<: *column, concrete: null}, expect: missing_data, missing: [concrete]}
