title: {en: Declared deflection against the moments, pt: Flecha declarada ante os momentos}
basis: method
source: {en: "The elastic line, with the stiffness of NBR 6118, 17.3.2.1", pt: "A linha elástica, com a rigidez da NBR 6118, 17.3.2.1"}
evidence: corroborated
severity: major
kinds: [beam, slab]
uses: [nbr6118/_deflection, nbr6118/_estimated_deflection, nbr8681/_factors]
mechanics: [least_deflections]
not_checked: true
# `deflection` itself audits a span that is surely simple. Once the least deflection denies the claim, the usual one decides.
when:
  - len(declared_deflections(element, 'total')) > 0 and not (can_estimate and is_surely_simple)
  - not element.is_prestressed and not stated(element.on_ground) and not given(element.composite) and not (is_cantilever and is_lasting)
  - a_total > 1.25 * a and a_usual - camber > a_lim
worst: sag in sags(element, service_rows(element, 'quasi_permanent'))
steps:
  check: "'total'"
  l: {value: sag.l_span * (2 if is_cantilever else 1), unit: m}
  is_lasting: has_forces(element, 'quasi_permanent')
  # Rarer rows bound the moment from below too: at the least, all their load is live.
  uses_of_floor: "['road_traffic', 'pedestrians'] if project.structure != 'building' else ['residential', 'commercial']"
  lasting_share:
    cases:
      - {when: is_lasting, value: 1}
      - when: has_forces(element, 'frequent')
        value: min([psi_table(use, 'psi2') / psi_table(use, 'psi1') for use in uses_of_floor])
        note:
          en: The least quasi-permanent moment is taken as ψ2 / ψ1 of the frequent one, which gives the likely deflection
          pt: O menor momento quase permanente foi tomado como ψ2 / ψ1 do frequente, que dá a flecha provável
      - value: min([psi_table(use, 'psi2') for use in uses_of_floor])
        note:
          en: The least quasi-permanent moment is taken as ψ2 of the one in service, which gives the likely deflection
          pt: O menor momento quase permanente foi tomado como ψ2 do de serviço, que dá a flecha provável
  M_a: {replaces: true, value: lasting_share * abs(case.M), unit: kN.m}
  uncracked_share: min(M_r / abs(case.M), 1) ** 3
  I_given: {value: "I_eq if is_lasting or abs(case.M) <= M_r else min(uncracked_share * gross.Ic + (1 - uncracked_share) * I_II, gross.Ic)", unit: cm4}
  case: {replaces: true, value: sag.row}
  a: {value: "max([abs(each.value) for each in declared_deflections(element, 'total')])", unit: mm}
  a_0: {replaces: true, value: "sag.least * M_a * sag.l_span ** 2 / (Ecs * I_eq)", unit: mm}
  a_usual: {value: a_total * sag.usual / sag.least * I_eq / (I_given * lasting_share), unit: mm}
note:
  en: "Its quasi-permanent moment of {M_a} deflects it by about {a_total} or more, and not the {a} declared. The likely deflection is {a_usual}, and the limit {a_lim}"
  pt: "O momento quase permanente de {M_a} produz flecha de cerca de {a_total} ou mais, e não os {a} declarados. A flecha provável é de {a_usual}, e o limite, de {a_lim}"
remedy: {en: Work the deflection out again with cracking and creep., pt: Recalcule a flecha com fissuração e fluência.}
examples:
  - given: &beam
      concrete: C25
      section: 20 x 50 cm
      effective_depth: 46 cm
      span: 16 m
      continuous: true
      deflections: 10 mm
      reinforcement: [{role: bottom, bars: 4 Ø 16}]
      forces: [{state: quasi_permanent, M: 70 kN.m}, {state: quasi_permanent, M: -120 kN.m}]
    expect: warning
    says: "71.0"
    source: a simple span of 5 m deflects 17.34 mm; × (16/5)² × (1/24) / (5/48), against 64 mm
  - {given: {<<: *beam, span: 6 m}, expect: not_applicable}
  - {given: {<<: *beam, deflections: 60 mm}, expect: not_applicable}
  - given: &frequent {<<: *beam, forces: [{state: frequent, M: 105 kN.m}, {state: frequent, M: -180 kN.m}]}
    expect: warning
    says: "71.0"
    source: 0.4 / 0.6 of 105 kN·m is the 70 kN·m above
  - {given: {<<: *frequent, deflections: 60 mm}, expect: not_applicable}
  - {given: {<<: *beam, forces: [{state: rare, M: 233.33 kN.m}, {state: rare, M: -400 kN.m}]}, expect: warning, says: "71.0"}
  - {given: {<<: *beam, forces: [{state: uls, M: 200 kN.m}]}, expect: not_applicable}
  - given: &arm
      <<: *beam
      span: 4 m
      continuous: null
      cantilever: true
      reinforcement: [{role: top, bars: 4 Ø 16}]
      forces: [{state: frequent, M: -105 kN.m}]
    expect: warning
    says: "21.3"
    source: 17.34 mm × (4/5)² × (1/5) / (5/48), against 32 mm
  - {given: {<<: *arm, span: 2 m, deflections: 1 mm}, expect: not_applicable}
  - given: &even {<<: *beam, span: 12 m, forces: [{state: quasi_permanent, M: 70 kN.m}, {state: quasi_permanent, M: -70 kN.m}]}
    expect: warning
    says: likely deflection is 79.9
    source: 17.34 mm × (12/5)² × (1/12) / (5/48), against 48 mm; one load in the middle gives half
  - {given: {<<: *even, deflections: 35 mm}, expect: not_applicable}
  - given:
      <<: *beam
      span: null
      spans:
        - {number: 1, start: 0 m, end: 3 m, length: 3 m, clear: 2.8 m, continuous_end: true}
        - {number: 2, start: 3 m, end: 15 m, length: 12 m, clear: 11.8 m, continuous_start: true}
      forces: [{state: quasi_permanent, x: 3 m, M: -70 kN.m}, {state: quasi_permanent, x: 10 m, M: 70 kN.m}]
    expect: warning
    says: likely deflection is 79.9
  - given: {<<: *beam, span: 10 m, continuous: null, forces: [{state: quasi_permanent, M: 70 kN.m}]}
    expect: warning
    says: 55.5 mm
    source: 17.34 mm × 2² × (1/12) / (5/48), against 40 mm
  - given: {kind: slab, concrete: C30, thickness: 12 cm, effective_depth: 8.5 cm, span: 6 m, spanning: two_way, deflections: 3 mm,
      reinforcement: [{role: bottom, bars: Ø 10 c/10}], forces: [{state: quasi_permanent, M: 14 kN.m/m}]}
    expect: warning
