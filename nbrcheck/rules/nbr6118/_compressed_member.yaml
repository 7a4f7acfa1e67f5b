# A `member` has the strength of a column where a design force compresses it, and its detailing where that force
# compresses it more than it bends it.
uses: [nbr6118/_section]
mechanics: [concrete.demands]
steps:
  may_buckle: element.kind != 'member' or stated(any([force(r, 'N') > 0 for r in forces(element, 'uls', ['N'])]))
  M_slight: {value: "2 * cm * max([force(r, 'N') for r in forces(element, 'uls', ['N'])])", unit: kN.m}
  takes_column_detailing: >-
    element.kind != 'member'
    or stated(all([max(force(r, 'N') * h, M_slight) >= abs(moment(r, 'M')) or force(r, 'N') < 0 for r in forces(element, 'uls', ['N'])])) and may_buckle
