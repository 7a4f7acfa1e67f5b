# The longitudinal bars that the ties `bar` of a column hold.
uses: [nbr6118/_materials, nbr6118/_section, nbr6118/_measured]
mechanics: [concrete.shear, concrete.demands, concrete.leaves]
steps:
  is_column: not is_strip(element) and (not acts_as_beam(element) or has_role(element, ['longitudinal']))
  held: beside(element, bar, ['longitudinal', 'bottom', 'top'])
  phi: {value: "max([each.bars.diameter for each in held])", unit: mm}
  phi_least: {value: "min([each.bars.least_diameter for each in held])", unit: mm}
  phi_t: {value: bar.bars.least_diameter, unit: mm}
  s: {value: bar.bars.spacing, unit: cm}
  grade:
    value: first_given(first(held).steel, element.steel)
    assume: "'CA-50'"
    note: {en: The bars are taken as CA-50 (steel), pt: Admitiu-se aço CA-50 nas barras longitudinais (steel)}
