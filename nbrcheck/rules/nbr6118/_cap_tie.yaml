# The tie `tie` of a cap under `case`, at the `top` or the bottom.
uses: [nbr6118/_pile_cap, nbr6118/_materials, nbr6118/_measured]
mechanics: [ground.cap_ties]
steps:
  only_mesh: len(any_with_role(element, ['tie'])) == 0 and len(any_with_role(element, ['bottom', 'mesh'])) > 0
  has_ties_over_piles: n_piles > 2 and not in_one_line(element) and not only_mesh
  # Bars that were measured are all there are; of declared ones, an absent mesh may only be left unsaid.
  spread_bars: any_with_role(element, ['mesh', 'bottom']) if is_measured(element) else with_role(element, ['mesh', 'bottom'])
  bottom_mesh: "[each for each in spread_bars if not stated(each.face in ['top', 'side'])]"
  ties: ties_of(element, case, a_node, d, top)
  F_tie:
    title: {en: Force in the tie, pt: Força no tirante}
    unit: kN
    cases:
      - when: by_blevot and n_piles == 2
        value: 1.15 * tie.F + case.H_pile
        note: {en: Blévot adds 15 % on two piles, pt: Blévot majora a força em 15 % no bloco de duas estacas}
      - value: tie.F + case.H_pile
