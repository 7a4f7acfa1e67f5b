# The standard vehicle on a deck slab. The plates of the analysis read these figures.
uses: [nbr7188/_traffic]
steps:
  P_local: "vehicle_loads('TB-240', 'wheel in kN') * kN"
  p_local: "vehicle_loads('TB-240', 'around in kPa') * kPa"
  track: 2 * m
  axle_spacing: 1.5 * m
  vehicle_width: 3 * m
  vehicle_length: 6 * m
  # A tyre's contact, as recalled.
  tyre_width: 50 * cm
  tyre_length: 20 * cm
  # The share of the least elastic force that a slab is taken to need however it yields.
  k_sure: 0.7
