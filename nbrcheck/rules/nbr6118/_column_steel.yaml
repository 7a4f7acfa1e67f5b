# The longitudinal steel of a column, or of a wall that carries axial force, along `stretch`.
uses: [nbr6118/_materials, nbr6118/_section, nbr6118/_measured]
mechanics: [concrete.ratios, concrete.demands, concrete.leaves]
steps:
  is_column: >-
    shows(element, ['N']) if is_strip(element)
    else not acts_as_beam(element) or has_role(element, ['longitudinal'])
  # A wall is detailed as a column where it is mainly compressed (14.4.1.2), and not where it mainly bends.
  bearing_rows: forces(element, 'uls', ['N', 'Mx'])
  N_wall: {value: "max([force(r, 'N') for r in bearing_rows])", unit: kN}
  is_bearing_wall: >-
    is_strip(element) and shows(element, ['N']) and stated(N_wall > 0)
    and (stated(N_wall >= 0.1 * fcd * Ac) or N_wall * h >= max([abs(moment(r, 'M')) for r in bearing_rows]))
  as_column: is_bearing_wall if is_strip(element) else is_column
  t_least: {title: {en: Least thickness, pt: Menor espessura}, value: h if is_strip(element) else least_thickness(section), unit: cm}
  rho: {value: stretch.As / Ac, unit: "%"}
