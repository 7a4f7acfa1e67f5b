title: {en: Sway under wind, pt: Deslocamento horizontal sob vento}
clause: table 13.3
basis: standard
evidence: corroborated
severity: major
kinds: [site]
materials: [any]
uses: [nbr6118/_deflection]
mechanics: [analysis]
when: is_structure(element) and has_wind()
each: check in ['building_drift', 'storey_drift']
worst: way in directions()
steps:
  l: {value: way.height, unit: m}
require:
  - {that: way.drift <= a_lim, when: check == 'building_drift', unit: mm}
  - {that: way.storey_drift <= 1 / span_ratio(check), when: check == 'storey_drift', unit: ‰}
remedy:
  en: Add walls or a core, or deepen the columns and beams along that direction.
  pt: Acrescente pilares-parede ou um núcleo, ou aumente pilares e vigas nessa direção.
examples:
  - given: {}
    project: &on {analysis: {loads_confirmed: true, wind: {v0: 40 m/s, category: II}}}
    elements:
      - {id: P1, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 4 m]]}
      - {id: P2, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[4 m, 0 m, 0 m], [4 m, 0 m, 4 m]]}
      - {id: P3, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[4 m, 4 m, 0 m], [4 m, 4 m, 4 m]]}
      - {id: P4, kind: column, concrete: C25, section: 40 x 40 cm, axis: [[0 m, 4 m, 0 m], [0 m, 4 m, 4 m]]}
      - {id: L1, kind: slab, concrete: C25, thickness: 15 cm, loads: {live: 1.5 kPa, finishes: 1 kPa},
         outline: [[0 m, 0 m, 4 m], [4 m, 0 m, 4 m], [4 m, 4 m, 4 m], [0 m, 4 m, 4 m]]}
    expect: pass
  - given: {}
    project: *on
    elements:
      - {id: P1, kind: column, concrete: C25, section: 12 x 12 cm, axis: [[0 m, 0 m, 0 m], [0 m, 0 m, 4 m]]}
      - {id: P2, kind: column, concrete: C25, section: 12 x 12 cm, axis: [[4 m, 0 m, 0 m], [4 m, 0 m, 4 m]]}
      - {id: P3, kind: column, concrete: C25, section: 12 x 12 cm, axis: [[4 m, 4 m, 0 m], [4 m, 4 m, 4 m]]}
      - {id: P4, kind: column, concrete: C25, section: 12 x 12 cm, axis: [[0 m, 4 m, 0 m], [0 m, 4 m, 4 m]]}
      - {id: L1, kind: slab, concrete: C25, thickness: 15 cm, loads: {live: 1.5 kPa, finishes: 1 kPa},
         outline: [[0 m, 0 m, 4 m], [4 m, 0 m, 4 m], [4 m, 4 m, 4 m], [0 m, 4 m, 4 m]]}
    expect: fail
