title: {en: "Shear between flange and web, or across a casting joint", pt: Ligação mesa-alma ou cisalhamento em junta de concretagem}
clause: 18.3.7
basis: standard
evidence: single_source
severity: critical
kinds: [beam, slab, member]
uses: [nbr6118/_materials, nbr6118/_section, nbr6118/_flange]
mechanics: [concrete.demands]
when: given(element.composite) or (b_flange > 0 and juts and stated(M_max > M_web))
steps:
  juts: not has_drawn_flange or across_webs(element.section) < b_flange - 1 * mm
  M_max: {value: "max([moment(r, 'M') for r in forces(element, 'uls', ['Mx'])])", unit: kN.m}
  M_web: {title: {en: "What the web alone resists, with x = 0.45 d", pt: "O que a alma resiste sozinha, com x = 0,45 d"}, value: "0.251 * bw * depth(element, 'bottom') ** 2 * fcd", unit: kN.m}
not_checked: true
note:
  en: The member relies on a flange or on a slab cast later, and the steel that ties it to the web was not checked
  pt: A peça depende da mesa ou de laje concretada depois, e a armadura que a liga à alma não foi verificada
remedy: {en: Check that steel apart., pt: Verifique essa armadura à parte.}
examples:
  - given: &beam
      concrete: C25
      section: {width: 20 cm, height: 50 cm, flange_width: 100 cm, flange_thickness: 10 cm}
      effective_depth: 45 cm
      forces: [{state: uls, M: 190 kN.m}]
    expect: warning
    source: the web resists 181.5 kN·m
  - {given: {<<: *beam, forces: [{state: uls, M: 170 kN.m}]}, expect: not_applicable}
  - {given: {section: 20 x 50 cm, composite: {width: 1 m, thickness: 10 cm}}, expect: warning}
  - given: {<<: *beam, section: {points: [[0 m, 0 m], [0.2 m, 0 m], [0.2 m, 0.4 m], [1 m, 0.4 m], [1 m, 0.5 m], [0 m, 0.5 m]]}}
    expect: warning
  - {given: {<<: *beam, section: {width: 40 cm, height: 50 cm, wall: 10 cm}}, expect: not_applicable}
