# The exposure class that applies, and what table 7.1 asks of the concrete.
tables:
  least_class:
    clause: table 7.1
    unit: MPa
    columns: [I, II, III, IV]
    rows:
      reinforced: [20, 25, 30, 40]
      prestressed: [25, 30, 35, 40]
steps:
  system: "'prestressed' if element.is_prestressed else 'reinforced'"
  exposure_class:
    value: element.exposure
    one_of: ["'I'", "'II'", "'III'", "'IV'"]
  fck_min: {value: "least_class(system, exposure_class)", unit: MPa, clause: table 7.1}
