# The section of a footing's strap beam. Its forces come from the footing, whatever rows the beam has of its own.
uses: [nbr6122/_strap, nbr6118/_materials]
mechanics: [concrete.bars_by_role]
steps:
  fck: {replaces: true, value: beam.concrete.fck, unit: MPa}
  steel_grade: {replaces: true, value: "weakest_steel(beam, ['top', 'bottom', 'stirrup'])"}
  bw: {value: beam.section.width, unit: cm}
  d_bars: {value: "beam.section.height - beam.cover - 20 * mm", unit: cm}
  d:
    title: {en: Effective depth, pt: Altura útil}
    unit: cm
    value: min(beam.effective_depth, beam.section.height - first_given(beam.cover, 0))
    assume: d_bars
    note: {en: "d of {beam.label} is its height less the cover and 2 cm", pt: "O d de {beam.label} é a altura menos o cobrimento e 2 cm"}
  strap_cases: strap_forces(element, 'design', 1.4, shear_sense, d)
