title: {en: Stirrups open at the bottom, pt: Estribos abertos embaixo}
clause: 18.3.3.2
basis: standard
evidence: unverified
severity: critical
kinds: [beam]
uses: [nbr6118/_measured]
when: [given(element.reinforcement), stated(bar.open_below)]
worst: bar in having(element, 'open_below')
not_checked: true
note:
  en: The stirrups do not go round the bottom bars, and the checks of shear and torsion took them as closed
  pt: Os estribos não envolvem as barras inferiores, e as verificações de cortante e torção os tomaram como fechados
place: place_of(bar, 'open_below')
remedy: {en: Close the stirrups round the bottom bars., pt: Feche os estribos em torno das barras inferiores.}
examples:
  - {given: {reinforcement: [{role: stirrup, bars: Ø 5 c/15, open_below: true}]}, expect: warning}
  - {given: {reinforcement: [{role: stirrup, bars: Ø 5 c/15, open_below: false}]}, expect: not_applicable}
