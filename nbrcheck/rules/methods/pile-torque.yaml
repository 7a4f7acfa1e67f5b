title: {en: Torque on a lone pile, pt: Torção em estaca isolada}
basis: method
source:
  en: The least shaft friction of Décourt and Quaresma, 10 kPa, with a factor of 2; and the torque that cracks the concrete
  pt: O menor atrito lateral de Décourt e Quaresma, 10 kPa, com fator 2; e a torção que fissura o concreto
# Both limits are lower bounds, so a miss asks for a closer check.
evidence: unverified
severity: critical
kinds: [pile, caisson]
uses: [nbr6122/_pile_concrete, nbr6122/_pile_loads]
when: stated(Tk > max([1 * cm * load.N for load in service_loads] + [0.1 * kN * m]))
steps:
  Tk: {value: "max([abs(load.T) for load in service_loads])", unit: kN.m}
  D: {value: width_of(element), unit: cm}
  T_soil: {value: "10 * kPa * pi * D * first_given(element.embedded_length, element.length - L_free) * D / 2 / 2", unit: kN.m}
  T_crack: {value: fctd * element.section.area * D / 4 / 1.4, unit: kN.m}
require:
  - Tk <= T_soil
  - {that: Tk <= T_crack, when: element.material == 'concrete'}
answers: {uls: &forces [T], characteristic: *forces, rare: *forces, frequent: *forces, quasi_permanent: *forces}
unit: kN.m
remedy: {en: Take the torque on tie beams or on more piles., pt: Absorva a torção com vigas de travamento ou com mais estacas.}
examples:
  - given: &pile {type: precast, concrete: C30, section: Ø 40 cm, length: 8 m, forces: [{state: characteristic, N: 300 kN, T: 8 kN.m}]}
    expect: pass
    limit: 10.05 kN.m
    source: 10 kPa × 10.05 m² × 0.2 m / 2
  - {given: {<<: *pile, length: 5 m}, expect: warning}
  - {given: {<<: *pile, length: null}, expect: missing_data, missing: [length]}
