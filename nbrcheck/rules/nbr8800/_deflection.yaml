# The span, or the height, over the displacement allowed.
tables:
  span_ratio:
    rows: {roof: 250, floor: 350, under_columns: 500, purlin: 180, purlin_uplift: 120, shed: 300, building: 400, storey: 500}
