# Whether a log reads all the ground that is loaded. A rule loops `end` over the places where its readings stop.
uses: [nbr6122/_spt_pressure]
steps:
  # Two readings in a row are missing.
  widest_gap: {value: 2.5 * m, unit: m}
  sigma_slight:
    title: {en: Added pressure that needs no reading, pt: Acréscimo de tensão que dispensa leitura}
    value: max(1 / spt_correlation('shallow', 'divisor') * MPa, 0.1 * end.sigma_v)
    unit: kPa
  z_read: {value: 2 * end.B, unit: m}
  is_too_shallow:
    title: {en: Needs readings further down, pt: Requer leituras mais profundas}
    cases:
      - {when: end.sigma_z <= sigma_slight, value: "false"}
      - when: end.sigma_around > sigma_slight
        value: "true"
        note:
          en: "The foundations around add {end.sigma_around} there. It takes readings down to where they add no more than {sigma_slight}"
          pt: "As fundações vizinhas acrescentam ali {end.sigma_around}. Faltam leituras até onde elas acrescentem no máximo {sigma_slight}"
      - value: end.z < z_read
        note: {en: "It takes readings to {z_read} under the foundation", pt: "Faltam leituras até {z_read} abaixo da fundação"}
  is_unread:
    title: {en: Loaded ground with no reading, pt: Terreno carregado sem leitura}
    cases:
      - when: end.bottom > 0
        value: is_too_shallow
        note:
          en: "There is no other reading down to a depth of {end.bottom}"
          pt: "Não há outra leitura até {end.bottom} de profundidade"
      - value: is_too_shallow
        note:
          en: The log ends there, and not at refusal (boreholes.refusal)
          pt: A sondagem termina ali, e não no impenetrável (boreholes.refusal)
