title: {en: Shears against moments, pt: Cortantes diante dos momentos}
basis: method
source: {en: Equilibrium of the member, pt: O equilíbrio da barra}
evidence: corroborated
severity: critical
kinds: [beam, column, wall, member]
materials: [concrete, steel]
mechanics: [force_diagrams, concrete.outline]
when:
  - has_forces(element, 'uls') and forces_are_given() and not stated(element.on_ground)
  - stated(lacks_section)
worst: plane in ['x'] if element.kind == 'wall' and element.per_metre else ['x', 'y']
steps:
  rows: forces(element, 'uls', ['Mx', 'Vy'] if plane == 'x' else ['My', 'Vx'])
  l: {value: bending_length(element), unit: m}
  is_steel: stated(element.material == 'steel')
  upright: element.kind in ['column', 'wall']
  section: section_of(element)
  h: {value: "first_given(element.profile.height, element.profile.diameter) if is_steel else section.greatest_side if upright and not element.per_metre else section.height", unit: cm}
  found: implied_forces(element, rows, plane, l, 1.5 * h)
  # What any such member resists: plain concrete at 1 MPa in bending and 0.6 MPa in shear, or a bare steel web.
  M_small:
    unit: kN.m
    cases:
      - {when: is_steel, value: 100 * MPa * 3 * mm * h ** 2 / 6}
      - value: >-
          1 * MPa * section.area * (section.height if plane == 'x' else first_given(section.width, h)) / 6
          + max(min([first_given(row.N, 0) for row in rows]), 0) * 15 * mm
  V_small: {value: 0.6 * MPa * section.area, unit: kN}
  # With no load along it, an upright's end moments add up to V l. A uniform load on fixed ends gives V l / 6.
  M_least:
    unit: kN.m
    cases:
      - {when: element.kind == 'beam', value: found.V * l / 50}
      - {when: stated(element.cantilever) and not stated(len(element.lifts) > 1), value: found.V * l / 3}
      - {when: element.kind == 'column' and not stated(element.transverse_load) and not given(element.corbels), value: found.V * l / 3}
      - value: found.V * l / 12
  lacks_section:
    cases:
      - when: found.M_between > 1.25 * found.M_sagging + M_small
        value: true
        note:
          en: "Under a uniform load the shears give about {found.M_between} between two rows, and the greatest positive moment given is {found.M_sagging}"
          pt: "Sob carga uniforme, as cortantes dão cerca de {found.M_between} entre duas seções, e o maior momento positivo informado é {found.M_sagging}"
      - when: found.M_root > 1.1 * found.M + M_small
        value: true
        note:
          en: "No row lies at the root of the cantilever, where the shears give {found.M_root} or more"
          pt: "Não há esforços no engaste do balanço, onde as cortantes dão {found.M_root} ou mais"
      # A steel member with no moments at all has a rule of its own.
      - when: M_least > found.M + M_small and (not is_steel or any([given(row.M if plane == 'x' else row.My) for row in rows]))
        value: true
        note:
          en: "A shear of {found.V} over {l} causes {M_least} or more, and the greatest moment given is {found.M}"
          pt: "A cortante de {found.V} em {l} causa {M_least} ou mais, e o maior momento informado é {found.M}"
      - when: not is_steel and found.V_slope > max(1.5 * found.V, V_small)
        value: true
        note:
          en: "The moments change as under a shear of {found.V_slope}, and the greatest given is {found.V}"
          pt: "Os momentos variam como sob cortante de {found.V_slope}, e a maior informada é {found.V}"
      - value: false
not_checked: true
note: {en: The section that governs has no row, pt: Faltam os esforços da seção crítica}
remedy: {en: Give the moments and shears of the governing sections., pt: Informe os momentos e as cortantes das seções críticas.}
examples:
  - given: &beam
      section: 20 x 50 cm
      span: 5 m
      continuous: true
      forces: [&left {state: uls, x: 0 m, M: -40 kN.m, V: 150 kN}, &right {state: uls, x: 5 m, M: -40 kN.m, V: -150 kN}]
    expect: warning
    says: 147.5 kN
    source: 150 × 5 / 4 − 40
  - {given: {<<: *beam, forces: [*left, *right, {state: uls, M: 147 kN.m}]}, expect: not_applicable}
  - given: {<<: *beam, continuous: false, forces: [{state: uls, x: 1 m, M: 100 kN.m, V: 75 kN}]}
    expect: warning
    says: "156.2"
    source: 50 kN/m over 5 m
  - {given: {<<: *beam, continuous: false, forces: [{state: uls, x: 1 m, M: 100 kN.m, V: -25 kN}]}, expect: not_applicable, source: a point load at 1 m}
  - {given: {<<: *beam, forces: [{state: uls, x: 0 m, M: -190 kN.m, V: 20 kN}, {state: uls, x: 2 m, M: 190 kN.m}]}, expect: warning, says: shear of 190 kN}
  - given: &post {kind: column, section: 35 x 35 cm, length: 3 m, cantilever: true, forces: [{state: uls, x: 3 m, N: 300 kN, V: 60 kN}]}
    expect: warning
    says: 180 kN
  - {given: {<<: *post, forces: [{state: uls, N: 300 kN, V: 60 kN, M: 180 kN.m}]}, expect: not_applicable}
  - {given: {<<: *post, cantilever: false, forces: [{state: uls, N: 300 kN, Vx: 60 kN, M: 90 kN.m}]}, expect: warning}
  - {given: {<<: *post, cantilever: false, forces: [{state: uls, N: 900 kN, Vx: 10 kN}]}, expect: not_applicable}
  - {given: {profile: I 300 x 200 x 9.5 x 8 mm, length: 6 m, forces: [{state: uls, M: 0 kN.m, V: 300 kN}]}, expect: warning}
