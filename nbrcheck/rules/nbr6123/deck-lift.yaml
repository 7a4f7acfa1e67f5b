title: {en: Vertical wind on a bridge deck, pt: Vento vertical no tabuleiro}
clause: "11.3"
editions: [2023]
basis: standard
# The coefficient and the arm are those of one design report, and may not suit every deck.
evidence: unverified
severity: critical
kinds: [actions]
uses: [nbr6123/_wind]
when: [given(element.wind), given(wind.deck_width) or given(wind.deck_lift) or given(wind.deck_torque)]
each: wind in element.wind
steps:
  C_z: 0.68
  F_z: {value: "first_given(wind.q, q) * C_z * wind.deck_width", unit: kN/m}
  M_t: {value: F_z * wind.deck_width / 4, unit: kN.m/m}
require:
  - {that: wind.deck_lift >= F_z, when: given(wind.deck_lift), unit: kN/m, tolerance: 0.05 * kN / m}
  - {that: wind.deck_torque >= M_t, when: given(wind.deck_torque), unit: kN.m/m, tolerance: 0.05 * kN}
  - that: given(wind.deck_lift)
    when: not given(wind.deck_lift) and given(F_z)
    basis: practice
    note:
      en: "No vertical wind is declared; it is {F_z} up or down, with a torque of {M_t} (deck_lift)"
      pt: "O vento vertical não foi declarado; vale {F_z} nos dois sentidos, com torção de {M_t} (deck_lift)"
remedy: {en: Load the deck up and down at a quarter of its width., pt: "Carregue o tabuleiro nos dois sentidos, a um quarto da largura."}
examples:
  - {given: {wind: &deck {vk: 45.95 m/s, deck_width: 5 m, deck_lift: 4.4 kN/m}}, expect: pass, limit: 4.4 kN/m, source: the road bridge}
  - {given: {wind: {<<: *deck, deck_torque: 3 kN.m/m}}, expect: warning, limit: 5.5 kN.m/m, source: the road bridge}
  - {given: {wind: {<<: *deck, deck_lift: null}}, expect: warning, says: No vertical wind}
  - {given: {wind: {<<: *deck, deck_width: null}}, expect: missing_data, missing: [wind.deck_width]}
