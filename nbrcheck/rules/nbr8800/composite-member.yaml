title: {en: "Composite member", pt: "Elemento misto"}
basis: method
source: {en: "NBR 8800's annexes on composite members", pt: "Os anexos de elementos mistos da NBR 8800"}
evidence: single_source
severity: major
kinds: [beam, member, column, pile]
not_checked: true
when: given(element.profile) and given(element.reinforcement)
note:
  en: "It has both a steel profile and bars. Only the profile is checked, as if it acted alone"
  pt: "O elemento tem perfil de aço e armadura. Só o perfil foi verificado, como se atuasse sozinho"
remedy: {en: "Check the composite section separately.", pt: "Verifique à parte a seção mista."}
examples:
  - {given: {profile: Ø 300 x 8 mm, material: steel, reinforcement: [{role: longitudinal, bars: 6 Ø 16}]}, expect: warning}
  - {given: {profile: Ø 300 x 8 mm}, expect: not_applicable}
