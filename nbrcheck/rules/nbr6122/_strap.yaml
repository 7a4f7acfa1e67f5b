# The beam that holds level a footing with a `strap_span`.
uses: [nbr6122/_shear_sense]
mechanics: [ground.straps]
steps:
  has_strap: given(element.strap_span) and not stated(any([e.kind in ['pile', 'pile_cap', 'caisson'] for e in supports(element)]))
  beam: strap_beam(element)
