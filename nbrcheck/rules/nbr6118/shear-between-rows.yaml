title: {en: Shear where the stirrups thin out, pt: Força cortante onde os estribos se espaçam}
clause: 17.4.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam]
uses: [nbr6118/_deep_beam, nbr6118/_shear]
mechanics: [concrete.stirrup_zones]
not_checked: true
when:
  - has_forces(element, 'uls') and has_stirrup_zones(element) and not is_corbel and not is_deep_beam
  - VSd > Vc + links.best * Vsw
worst: ["axis in ['y']", "case in zone_borders(element, rows, h / 2)"]
note:
  en: "On a straight line between the rows the shear here is {VSd}, and these stirrups resist {Vc + links.best * Vsw} (forces.x)"
  pt: "Em linha reta entre as seções informadas, a cortante aqui é {VSd}, e estes estribos resistem a {Vc + links.best * Vsw} (forces.x)"
remedy: {en: Lengthen the closer stirrups or give the shear where they end., pt: Prolongue os estribos mais próximos ou informe a cortante onde terminam.}
examples:
  - given: &beam
      concrete: C30
      steel: CA-50
      section: 20 x 50 cm
      effective_depth: 45 cm
      length: 5 m
      reinforcement: [{role: stirrup, bars: Ø 8 c/10, start: 0 m, end: 0.5 m}, {role: stirrup, bars: Ø 6.3 c/25, start: 0.5 m, end: 5 m}]
      forces: [{state: uls, x: 0 m, V: 200 kN}, {state: uls, x: 2.5 m, V: 0 kN}]
    expect: warning
    says: 140 kN
    source: 200 × (1 − 0.75 / 2.5), against 78.2 + 43.9 kN
  - {given: {<<: *beam, forces: [{state: uls, x: 0 m, V: 170 kN}, {state: uls, x: 2.5 m, V: 0 kN}]}, expect: not_applicable}
