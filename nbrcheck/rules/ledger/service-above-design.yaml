title: {en: Service forces above the design forces, pt: Esforços de serviço acima dos de cálculo}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, slope, member, weld, bolts, cable, actions, other]
mechanics: [ledger]
not_checked: true
when: exceeds_design_forces(element)
note:
  en: A force in service cannot be greater than every design force, so one of the rows is wrong or is lacking
  pt: Um esforço de serviço não pode superar todos os de cálculo; alguma linha está errada ou falta
remedy:
  en: Correct the state or the unit of the row, or add the ultimate combination that goes with it.
  pt: Corrija o estado-limite ou a unidade da linha, ou inclua a combinação última correspondente.
examples:
  - given: &beam
      concrete: C25
      steel: CA-50
      section: 20 x 50 cm
      effective_depth: 45 cm
      length: 5 m
      reinforcement: [{role: bottom, bars: 3 Ø 16}, {role: stirrup, bars: Ø 6.3 c/15, legs: 2}]
      forces: [{state: uls, M: 100 kN.m}, {state: characteristic, M: 130 kN.m}]
    expect: warning
    says: Mx = 130 kN.m (characteristic), against at most 100
  - {given: {<<: *beam, forces: [{state: uls, M: 100 kN.m}, {state: rare, M: 71 kN.m}]}, expect: not_applicable}
