"""The rule language: load a rule, check its units, evaluate it and trace the calculation."""
