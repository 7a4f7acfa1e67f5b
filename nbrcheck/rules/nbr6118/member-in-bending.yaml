title: {en: Members that work as beams, pt: Barras que trabalham como vigas}
clause: "18.3"
basis: standard
evidence: corroborated
severity: major
kinds: [member]
mechanics: [concrete.demands]
not_checked: true
# One whose own rows show this has become a beam when the files were read; these forces came later.
when: mainly_bends(element, forces(element, 'uls', ['N', 'Mx', 'My']))
note:
  en: "These forces mainly bend it, and a beam's least steel, stirrups and deflection were not checked (kind)"
  pt: "Com estes esforços predomina a flexão, e não se verificaram armadura mínima, estribos e flecha de viga (kind)"
remedy: {en: "Give it `kind: beam`.", pt: "Informe `kind: beam`."}
examples:
  - given: {concrete: C25, section: 20 x 50 cm, forces: [{state: uls, N: 500 kN, M: 20 kN.m}]}
    expect: not_applicable
  - given: {concrete: C25, section: 20 x 50 cm, forces: [{action: G, N: 100 kN, M: 40 kN.m}, {action: W, N: -60 kN}]}
    elements: [{id: A, kind: actions, actions: [{name: G, type: cast_in_place_weight}, {name: W, type: wind}]}]
    expect: warning
