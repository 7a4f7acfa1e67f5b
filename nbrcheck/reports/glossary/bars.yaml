words:
  has main bars: tem armadura principal
  has stirrups: tem estribos
  has top bars: tem armadura superior
