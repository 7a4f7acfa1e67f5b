# The stem, the toe and the heel of a wall, from its geometry. A rule loops `piece in pieces` and `case in drawn_loads`.
uses: [nbr6122/_base, nbr6118/_materials]
mechanics: [ground.cantilevers, concrete.bars_by_role]
steps:
  has_bars: not stated(element.plain) and (given(element.reinforcement) or not given(element.wall_unit_weight))
  foot: {value: "first_given(element.foot_thickness, element.thickness)", unit: cm}
  # Where the base's shape is not given, the toe asks for it on behalf of both.
  pieces: >-
    ['stem'] if not on_ground or stated(foot >= element.base_width)
    else ['stem', 'toe', 'heel'] if given(element.toe) else ['stem', 'toe']
  reach: {value: element.toe if piece == 'toe' else element.base_width - element.toe - foot, unit: cm}
  # A case that tips the wall over has no pressure under it, and has failed already.
  drawn_loads: >-
    [first(loads)] if piece == 'stem'
    else [each for each in wall_loads(element, thrust, true) if contact_of(plan, each).compressed > 0]
  cut: >-
    stem_forces(element, from_top) if piece == 'stem'
    else base_cut(element, case, 'toe') if piece == 'toe' else base_cut(element, case, 'heel')
  t: {title: {en: Thickness, pt: Espessura}, value: foot if piece == 'stem' else element.base_thickness, unit: cm}
  # The earth stretches the face that is called the bottom.
  stem_bars: first_given(with_role(element, ['bottom']), with_role(element, ['bottom', 'longitudinal', 'top']))
  bars: element.toe_bars if piece == 'toe' else element.heel_bars if piece == 'heel' else first(stem_bars).bars
  As:
    value: stem_steel(element, stem_bars) if piece == 'stem' else first_given(bars.area_per_length * m, bars.area)
    unit: cm2
  d_most: {value: "t - first_given(element.cover, 0) - first_given(bars.diameter, 0) / 2", unit: cm}
  d:
    title: {en: Effective depth, pt: Altura útil}
    unit: cm
    cases:
      - {when: piece != 'stem' or not given(element.effective_depth), value: t - element.cover - bars.diameter / 2}
      - when: stated(element.effective_depth > d_most + 5 * mm)
        value: d_most
        note:
          en: "The declared d of {element.effective_depth} does not fit the thickness and the cover, which give {d_most}"
          pt: "O d declarado, {element.effective_depth}, não cabe na espessura com o cobrimento, que dão {d_most}"
      - value: element.effective_depth
