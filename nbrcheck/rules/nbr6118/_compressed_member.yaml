# A `member` is detailed as a column where a design force compresses it more than it bends it.
uses: [nbr6118/_section]
mechanics: [concrete.demands]
steps:
  takes_column_detailing: >-
    element.kind != 'member'
    or stated(all([force(r, 'N') * h >= abs(moment(r, 'M')) or force(r, 'N') < 0 for r in forces(element, 'uls', ['N'])])
    and any([force(r, 'N') > 0 for r in forces(element, 'uls', ['N'])]))
