# Buckling lengths.
uses: [nbr8800/_steel]
mechanics: [steel.member_forces]
steps:
  # A buckling length that is given is checked, whatever else is said of the bracing.
  braced: >-
    stated(element.fully_braced)
    and not given(first_given(element.effective_length, element.effective_length_x, element.effective_length_y, element.effective_length_z))
  L: {value: "first_given(element.span, element.length) if element.kind == 'beam' else first_given(element.length, element.span, element.length)", unit: m}
  KL:
    unit: m
    cases:
      - {when: given(element.effective_length), value: element.effective_length}
      - when: stated(element.cantilever)
        value: 2.1 * L
        note:
          en: "The buckling length is that of a cantilever, 2.1 L (effective_length)"
          pt: "O comprimento de flambagem é o de uma barra em balanço, 2,1 L (effective_length)"
      - value: L
        note:
          en: "The buckling length is taken as the whole length, {L} (effective_length)"
          pt: "O comprimento de flambagem foi tomado como o da barra, {L} (effective_length)"
  L_x: {value: "first_given(element.effective_length_x, KL)", unit: m}
  L_y: {value: "first_given(element.effective_length_y, KL)", unit: m}
  # A miss that rests on a length which something may shorten is missing data, and not a failure.
  lengths_known: >-
    braced or given(element.effective_length) or not may_be_braced(element)
    or (given(element.effective_length_x) and given(element.effective_length_y))

  # A single angle loaded through one leg is checked with an equivalent length.
  connected_by: first_given(element.connection.by, 'unknown')
  one_leg: shape == 'angle' and connected_by in ['leg', 'long_leg', 'short_leg']
  L_1: {value: "max(L_x, L_y)", unit: m}
  space_truss: first_given(element.truss, 'plane') == 'space'
  leg_ratio:
    cases:
      - {when: sec.d / sec.b_f <= 1.7, value: sec.d / sec.b_f}
      - missing: connection.by
        note:
          en: "an angle whose legs differ by more than 1.7 times is covered only when both are connected"
          pt: "a cantoneira com relação entre abas acima de 1,7 só é abrangida quando ligada pelas duas"
  lambda_long:
    title: {en: Equivalent slenderness with the longer leg connected, pt: Esbeltez equivalente com a aba maior ligada}
    clause: &angle {by_edition: {2008: E.1.4, 2024: 5.3.5.4}}
    cases:
      - {when: space_truss, value: 60 + 0.8 * L_1 / sec.r_y if L_1 / sec.r_y <= 75 else 45 + L_1 / sec.r_y}
      - value: 72 + 0.75 * L_1 / sec.r_y if L_1 / sec.r_y <= 80 else 32 + 1.25 * L_1 / sec.r_y
  lambda_short:
    title: {en: Equivalent slenderness with the shorter leg connected, pt: Esbeltez equivalente com a aba menor ligada}
    clause: *angle
    cases:
      - when: space_truss
        value: >-
          max((60 + 0.8 * L_1 / sec.r_x if L_1 / sec.r_x <= 75 else 45 + L_1 / sec.r_x) + 6 * (leg_ratio ** 2 - 1),
          0.82 * L_1 / sec.r_min)
      - value: >-
          max((72 + 0.75 * L_1 / sec.r_x if L_1 / sec.r_x <= 80 else 32 + 1.25 * L_1 / sec.r_x)
          + 4 * (leg_ratio ** 2 - 1), 0.95 * L_1 / sec.r_min)
  lambda_eq:
    cases:
      - {when: leg_ratio == 1 or connected_by == 'long_leg', value: lambda_long}
      - {when: connected_by == 'short_leg', value: lambda_short}
      - missing: connection.by
    one_of: [lambda_long, lambda_short]
