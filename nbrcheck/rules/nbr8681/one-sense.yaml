title: {en: "Wind or temperature in one sense only", pt: "Vento ou temperatura em um só sentido"}
basis: method
source: {en: "Wind and temperature act both ways", pt: "O vento e a temperatura atuam nos dois sentidos"}
evidence: single_source
severity: critical
kinds: [member, beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, weld, bolts, cable]
not_checked: true
mechanics: [actions.senses]
when: other_sense_matters(element)
note:
  en: "An action is given in one sense only, and the other would cause forces that were not checked (actions.reversible)"
  pt: "Uma ação foi dada em um só sentido, e o outro causaria esforços que não foram verificados (actions.reversible)"
remedy: {en: "Give the other sense, or state whether the action is reversible.", pt: "Informe o outro sentido, ou declare se a ação é reversível (reversible)."}
examples:
  - {given: {kind: member, material: steel, forces: [{action: G, N: -2 kN}, {action: W, N: -60 kN}]}, elements: [{id: A, kind: actions, actions: [{name: G, type: steel_weight}, {name: W, type: wind}]}], expect: warning, says: N reaches 82}
  - {given: {kind: member, material: steel, forces: [{action: G, N: -200 kN}, {action: W, N: -60 kN}]}, elements: [{id: A, kind: actions, actions: [{name: G, type: steel_weight}, {name: W, type: wind}]}], expect: not_applicable}
  - {given: {kind: member, material: steel, forces: [{action: G, N: -2 kN}, {action: W, N: -60 kN}]}, elements: [{id: A, kind: actions, actions: [{name: G, type: steel_weight}, {name: W, type: wind, reversible: true}]}], expect: not_applicable}
  - {given: {kind: member, material: steel, forces: [{action: G, N: -2 kN}, {action: W, N: -60 kN}]}, elements: [{id: A, kind: actions, actions: [{name: G, type: steel_weight}, {name: W, type: wind, reversible: false}]}], expect: not_applicable}
