# A pile's characteristic resistance Rk, and the global factor that goes with it. A rule defines `in_tension`.
uses: [methods/_aoki_velloso, methods/_decourt_quaresma, methods/_teixeira, methods/_soil_from_spt]
mechanics: [ground.pile_capacity, ground.pile_layers]
tables:
  xi_of_mean:
    clause: table 2
    row_key: {match: down}
    rows: {1: 1.42, 2: 1.35, 3: 1.33, 4: 1.31, 5: 1.29, 6: 1.27, 10: 1.27}
  xi_of_least:
    clause: table 2
    row_key: {match: down}
    rows: {1: 1.42, 2: 1.27, 3: 1.23, 4: 1.20, 5: 1.15, 6: 1.13, 10: 1.11}
steps:
  method_names:
    value: project.methods.pile_capacity
    assume: "['aoki_velloso']"
    note:
      en: The project names no method, so Aoki–Velloso is used (project.methods.pile_capacity)
      pt: O projeto não indica o método, e usou-se Aoki–Velloso (project.methods.pile_capacity)
  methods: >-
    ([aoki_method] if 'aoki_velloso' in method_names else [])
    + ([decourt_method] if 'decourt_quaresma' in method_names else [])
    + ([teixeira_method] if 'teixeira' in method_names else [])
  combination: first_given(project.methods.pile_combination, 'least')
  tip_needs_contact:
    value: {by_edition: {1996: false, 2019: "element.type in ['cfa', 'bored_slurry']"}}
  approach:
    cases:
      - when: in_tension
        value: approach_of(methods, combination, tip_limit=0)
        note:
          en: In tension only the shaft resists, and the pile's weight is left out
          pt: À tração só o atrito lateral resiste, e o peso da estaca foi desprezado
      - {when: not tip_needs_contact, value: "approach_of(methods, combination)"}
      - when: stated(element.tip_contact)
        value: approach_of(methods, combination, tip_limit=1)
        note:
          en: The tip counts up to the resistance of the shaft (8.2.1.2)
          pt: A ponta conta até o valor do atrito lateral (8.2.1.2)
      - value: approach_of(methods, combination, tip_limit=0)
        note:
          en: The tip does not count, as the design does not declare its contact with the soil (8.2.1.2, tip_contact)
          pt: A ponta não conta, pois o projeto não declara o seu contato com o solo (8.2.1.2, tip_contact)
  is_dragged: not in_tension and stated(element.negative_friction > 0)
  neutral_depths: "[neutral_point(element, hole, N_soft_clay) for hole in boreholes(element)]"
  capacities:
    cases:
      - when: is_dragged and min(neutral_depths) > 0
        value: "[capacity(element, hole, approach, neutral_point(element, hole, N_soft_clay)) for hole in boreholes(element)]"
        note:
          en: "The downdrag of {element.negative_friction} is added to the load, and the shaft counts only below {max(neutral_depths)} (neutral_depth)"
          pt: "O atrito negativo de {element.negative_friction} foi somado à carga, e o fuste só conta abaixo de {max(neutral_depths)} (neutral_depth)"
      - value: "[capacity(element, hole, approach) for hole in boreholes(element)]"
  least:
    title: {en: Resistance in the weakest borehole, pt: Resistência na sondagem mais desfavorável}
    value: weakest(capacities)
  R_mean: {value: "mean([each.R for each in capacities])", unit: kN}
  by_xi:
    value: {by_edition: {1996: false, 2010: len(boreholes(element)) > 1 and not stated(element.load_tested)}}
  xi_reduction: 0.9 if stated(project.complementary_tests) else 1
  xi_1: {value: xi_reduction * xi_of_mean(len(capacities)), clause: table 2}
  xi_2: {value: xi_reduction * xi_of_least(len(capacities)), clause: table 2}
  R_soil:
    unit: kN
    cases:
      - when: by_xi
        value: min(R_mean / xi_1, least.R / xi_2)
        clause: table 2
        evidence: single_source
        note:
          en: "With {len(capacities)} boreholes, the resistance is divided by ξ1 = {xi_1} or ξ2 = {xi_2}"
          pt: "Com {len(capacities)} sondagens, a resistência foi dividida por ξ1 = {xi_1} ou ξ2 = {xi_2}"
      - value: least.R
  Rk:
    title: {en: Ultimate resistance, pt: Carga de ruptura}
    unit: kN
    cases:
      - {when: in_tension, value: "first_given(project.methods.tension_share, 1) * R_soil"}
      - when: is_dragged and min(neutral_depths) == 0
        value: max(R_soil - element.negative_friction, 0)
        note:
          en: "The downdrag of {element.negative_friction} is added to the load; the layers that cause it are not known, and their friction is taken as the same (neutral_depth)"
          pt: "O atrito negativo de {element.negative_friction} foi somado à carga; as camadas que o causam não são conhecidas, e descontou-se igual atrito (neutral_depth)"
      - value: R_soil
  downdrag: {value: "0 if in_tension else first_given(element.negative_friction, 0)", unit: kN}
  FS_global:
    title: {en: Global factor of safety, pt: Fator de segurança global}
    cases:
      - when: stated(element.load_tested)
        value: 1.6
        clause: {by_edition: {1996: "5.5", 2010: 6.2.1.2.2}}
        evidence: single_source
        note:
          en: Static load tests at the design stage allow a factor of 1.6
          pt: Provas de carga estáticas na fase de projeto permitem o fator 1,6
      - {when: by_xi, value: 1.4}
      - value: 2.0
