title: {en: Thickness of solid slabs, pt: Espessura das lajes maciças}
clause: 13.2.4.1
basis: standard
evidence: corroborated
severity: major
kinds: [slab]
mechanics: [concrete.spans]
when: not given(element.ribs) and not stated(element.slab_type == 'ribbed')
tables:
  by_use:
    unit: cm
    rows: {roof: 7, floor: 8, light_vehicles: 10, heavy_vehicles: 12}
  by_type:
    unit: cm
    rows: {solid: 7, capitals: 14, flat: 16}
steps:
  h: {value: element.thickness, unit: cm}
  slack: {value: 0.5 * mm if given(element.global_id) else 0, unit: mm}
  kinds_below: "[below.kind for below in supports(element)]"
  slab_type:
    cases:
      - when: stated(element.slab_type == 'solid') and on_columns_alone(element)
        value: "'flat'"
        note:
          en: The slab rests on columns alone, so it is a flat slab whatever its slab_type
          pt: A laje se apoia só em pilares, e é laje lisa qualquer que seja o slab_type
      - {when: given(element.slab_type), value: element.slab_type}
      - {when: stated('column' in kinds_below) and h + slack >= 16 * cm, value: "'flat'"}
      - when: stated('column' in kinds_below and 'beam' not in kinds_below and 'wall' not in kinds_below)
        value: "'flat'"
        note:
          en: The slab rests on columns alone, and is taken as a flat slab with no capitals (slab_type)
          pt: A laje se apoia só em pilares, e foi considerada laje lisa, sem capitéis (slab_type)
      - when: stated('column' in kinds_below) and h + slack >= 7 * cm
        missing: slab_type
        note: {en: it rests on a column and may be a flat slab, pt: apoia-se em pilar e pode ser laje lisa}
      - {when: given(kinds_below) or h >= 16 * cm, value: "'solid'"}
      - value: "'solid'"
        note: {en: The slab is taken to rest on beams (slab_type), pt: Admitiu-se laje apoiada em vigas (slab_type)}
  h_form:
    title: {en: Least thickness for its kind, pt: Espessura mínima para o tipo de laje}
    unit: cm
    cases:
      - {when: given(element.prestressing) and slab_type == 'solid', value: 15 * cm}
      - value: max(by_type(slab_type), 10 * cm if stated(element.cantilever) else 0)
  h_use:
    title: {en: Least thickness for its use, pt: Espessura mínima para o uso}
    unit: cm
    cases:
      - {when: given(element.use), value: by_use(element.use)}
      - {when: "project.structure in ['road_bridge', 'rail_bridge']", value: by_use('heavy_vehicles')}
      - when: h + slack >= by_use('heavy_vehicles')
        value: by_use('heavy_vehicles')
        note: {en: The thickness is enough for any use, pt: A espessura atende a qualquer uso}
      - when: h + slack < h_form
        value: by_use('roof')
        note:
          en: The use is not given, and may ask for more than this (use)
          pt: O uso não foi informado, e pode exigir mais do que isso (use)
      - value: by_use(element.use)
require:
  - that: h >= max(h_form, h_use)
  - that: h >= element.span / (50 if stated(element.continuous) else 42)
    when: given(element.prestressing) and slab_type == 'solid'
unit: cm
tolerance: slack
remedy: {en: Thicken the slab., pt: Aumente a espessura da laje.}
examples:
  - {given: {thickness: 7 cm, use: roof}, expect: pass, limit: 7 cm}
  - {given: {thickness: 7 cm, use: floor}, expect: fail, limit: 8 cm}
  - {given: {thickness: 6 cm}, expect: fail, limit: 7 cm}
  - {given: {thickness: 12 cm}, expect: pass, says: any use}
  - {given: {thickness: 9 cm, cantilever: true}, expect: fail, limit: 10 cm}
  - {given: {thickness: 10 cm, use: garagem}, expect: pass, limit: 10 cm}
  - {given: {thickness: 11 cm}, project: {structure: road_bridge}, expect: fail, limit: 12 cm}
  - {given: {thickness: 15 cm, slab_type: lisa}, expect: fail, limit: 16 cm}
  - {given: {thickness: 14 cm, slab_type: capitals}, expect: pass, limit: 14 cm}
  - {given: {thickness: 15 cm, supported_by: [P1]}, elements: [{id: P1, kind: column}], expect: fail, limit: 16 cm}
  - given: {thickness: 12 cm, supported_by: [P1, V1]}
    elements: [{id: P1, kind: column}, {id: V1, kind: beam}]
    expect: missing_data
    missing: [slab_type]
  - {given: {thickness: 14 cm, prestressing: unbonded}, expect: fail, limit: 15 cm}
  - {given: {thickness: 18 cm, prestressing: unbonded, span: 8 m}, expect: fail, limit: 19.05 cm}
  - {given: {thickness: 18 cm, prestressing: unbonded, span: 8 m, continuous: true}, expect: pass, limit: 16 cm}
  - {given: {thickness: 10 cm}, expect: missing_data, missing: [use]}
  - {given: {thickness: 5 cm, slab_type: ribbed}, expect: not_applicable}
  - {given: {use: floor}, expect: missing_data, missing: [thickness]}
  - given: {thickness: 12 cm, use: floor, slab_type: solid, supported_by: [P]}
    elements: [{id: P, kind: column}]
    expect: fail
    limit: 16 cm
