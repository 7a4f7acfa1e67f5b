# Bond strength and anchorage length of the group of bars `bar`.
# A rule defines `demand_ratio` (As,calc / As,ef), and may replace `phi`, `stated_bond` and `compressed`.
uses: [nbr6118/_surface]
steps:
  phi:
    title: {en: Diameter of the bar or bundle, pt: Diâmetro da barra ou do feixe}
    value: bar.bars.diameter * sqrt(first_given(bar.bundle, 1))
    unit: mm
  stated_bond: bar.anchorage.bond
  depth: {value: "first_given(element.thickness, element.height, element.section.height)", unit: cm}
  bond:
    clause: 9.3.1
    cases:
      - when: >-
          stated(stated_bond == 'good' and bar.role == 'top' and depth > 35 * cm) and element.kind in ['beam', 'slab']
          and not stated(bar.measured) and not stated(element.precast)
        value: "'poor'"
        note:
          en: Top bars over 30 cm above the underside are in poor bond, though good is declared
          pt: Barras superiores a mais de 30 cm da face inferior estão em má aderência, embora se declare boa
      - {when: given(stated_bond), value: stated_bond}
      - when: "element.kind in ['column', 'pile', 'caisson'] or stated(bar.role == 'starter')"
        value: "'good'"
        note: {en: Upright bars are in good bond, pt: Barras verticais estão em situação de boa aderência}
      - {when: "element.kind not in ['beam', 'slab', 'footing', 'pile_cap']", value: stated_bond}
      - when: "stated(bar.role in ['bottom', 'tie']) or stated(bar.face == 'bottom') or stated(depth <= 30 * cm)"
        value: "'good'"
        note:
          en: Bars within 30 cm of the underside are in good bond
          pt: Barras a até 30 cm da face inferior estão em situação de boa aderência
      - when: stated(bar.role == 'top') and given(depth)
        value: "'poor'"
        note:
          en: Top bars of a member over 30 cm deep are taken as in poor bond (bond)
          pt: As barras superiores de peça com mais de 30 cm foram consideradas em má aderência (bond)
      - value: stated_bond
    one_of: ["'poor'", "'good'"]
  eta2: {value: 1 if bond == 'good' else 0.7, clause: 9.3.2.1}
  eta3: {value: 1 if phi < 32 * mm else (132 - phi / mm) / 100, clause: 9.3.2.1}
  fbd:
    title: {en: Bond strength, pt: Resistência de aderência}
    value: eta1 * eta2 * eta3 * fctd
    unit: MPa
    clause: 9.3.2.1
  lb:
    title: {en: Basic anchorage length, pt: Comprimento de ancoragem básico}
    value: max(phi / 4 * fyd / fbd, 25 * phi)
    unit: cm
    clause: 9.4.2.4
  compressed: stated(bar.anchorage.compressed)
  alpha_hook:
    clause: 9.4.2.5
    cases:
      - when: stated(bar.anchorage.hook) and compressed
        value: 1
        note: {en: A hook does not count on compressed bars, pt: O gancho não conta em barras comprimidas}
      - when: not given(bar.anchorage.hook)
        value: 1
        note: {en: The bars are taken as straight (hook), pt: As barras foram consideradas retas (hook)}
      - {when: not bar.anchorage.hook, value: 1}
      - when: not given(bar.anchorage.side_cover)
        value: 0.7
        note:
          en: The hook is taken to have 3 diameters of side cover (side_cover)
          pt: Admitiu-se cobrimento de 3 diâmetros normal ao plano do gancho (side_cover)
      - {when: bar.anchorage.side_cover >= 3 * phi, value: 0.7}
      - value: 1
        note:
          en: The hook does not count, as its side cover is under 3 diameters
          pt: O gancho não conta, pois o cobrimento normal ao seu plano é menor que 3 diâmetros
  alpha:
    clause: 9.4.2.5
    cases:
      - {when: stated(bar.anchorage.welded_bar), value: 0.5 if alpha_hook < 1 else 0.7}
      - value: alpha_hook
  lb_min: {value: "max(0.3 * lb, 10 * phi, 100 * mm)", unit: cm, clause: 9.4.2.5}
  lb_nec:
    title: {en: Anchorage length required, pt: Comprimento de ancoragem necessário}
    value: max(alpha * lb * demand_ratio, lb_min)
    unit: cm
    clause: 9.4.2.5
