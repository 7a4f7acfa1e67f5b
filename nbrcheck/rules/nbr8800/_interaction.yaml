# The shares of the resistances to axial force and to bending that the row `case` takes.
uses: [nbr8800/_tension, nbr8800/_compression, nbr8800/_bending]
steps:
  # Where other rows give N, one without it is no proof that there is none.
  N_Sd: {value: "case.N if element.kind in ['column', 'pile'] or gives(element, 'N') else 0", unit: kN}
  axial: abs(N_Sd) >= 0.005 * kN
  compressed: axial and N_Sd > 0
  amplified:
    cases:
      - {when: not compressed or braced or stated(case.second_order), value: false}
      - value: true
        note:
          en: "Moments are amplified by B1 alone: the effects of sway (B2) must already be in the forces"
          pt: "Os momentos são amplificados só por B1: os efeitos do deslocamento lateral (B2) já devem estar nos esforços"
  ends_x: diagram_of(element, rows, case, 'x', L_x)
  ends_y: diagram_of(element, rows, case, 'y', L_y)
  # The least that a declared Cm can be: that of the end moments, unless the member sways or is loaded along its length.
  C_m_x_least: >-
    1 if stated(element.cantilever) or stated(element.transverse_load)
    else 0.6 + 0.4 * first_given(end_moment_ratio(rows, case, 'x', L_x), -1)
  C_m_y_least: >-
    1 if stated(element.cantilever) or stated(element.transverse_load)
    else 0.6 + 0.4 * first_given(end_moment_ratio(rows, case, 'y', L_y), -1)
  C_m_x:
    cases:
      - {when: given(element.cm_x), value: "max(element.cm_x, C_m_x_least)"}
      - when: stated(ends_x.straight) and not stated(element.transverse_load)
        value: 0.6 + 0.4 * ends_x.M_1 * ends_x.M_2 / ends_x.M_max ** 2
      - value: 1
        note: &cm {en: "Cm is taken as 1, on the safe side", pt: "Cm foi tomado igual a 1, a favor da segurança"}
  C_m_y:
    cases:
      - {when: given(element.cm_y), value: "max(element.cm_y, C_m_y_least)"}
      - when: stated(ends_y.straight) and not stated(element.transverse_load)
        value: 0.6 + 0.4 * ends_y.M_1 * ends_y.M_2 / ends_y.M_max ** 2
      - {value: 1, note: *cm}
  # At the elastic buckling load and past it, the amplification has no bound.
  B_1_x:
    value: max(C_m_x / max(1 - N_Sd / N_ex, 0.001), 1) if amplified else 1
    clause: &annex {by_edition: {2008: Annex D, 2024: Annex C}}
  B_1_y: {value: "max(C_m_y / max(1 - N_Sd / N_ey, 0.001), 1) if amplified else 1", clause: *annex}
  n:
    title: {en: Share of the axial resistance, pt: Parcela da força axial}
    value: 0 if not axial else N_Sd / N_c_Rd if compressed else -N_Sd / max(N_t_Rd, 0.001 * kN)
  m_x: B_1_x * M_x / M_x_Rd if bent_x else 0
  m_y: B_1_y * M_y / M_y_Rd if bent_y else 0
  # What the section alone would give, whatever its bracing and its connection.
  n_pl: abs(N_Sd) / N_pl_Rd
  m_pl: gamma_a1 * ((M_x / M_cap_x if bent_x else 0) + (M_y / M_cap_y if bent_y else 0))
  all_known: >-
    (not compressed or lengths_known) and (compressed or not axial or given(A_e))
    and (not (bent_x if strong_x else bent_y) or L_b_known)
  # Names what `all_known` lacks.
  unknown:
    cases:
      - {when: axial and not compressed and not given(A_e), value: A_e / sec.A}
      - when: compressed and not lengths_known
        missing: effective_length
        note: &whole
          en: "it does not hold over its whole length, but may be braced"
          pt: "não atende com o comprimento total, mas pode haver travamento"
      - {missing: unbraced_length, note: *whole}
