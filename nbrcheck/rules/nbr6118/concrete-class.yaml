title: {en: Concrete class for the exposure, pt: Classe do concreto para a agressividade}
clause: 7.4.2
basis: standard
evidence: corroborated
severity: major
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_durability]
require: element.concrete.fck >= fck_min
unit: MPa
remedy: {en: Specify a higher concrete class., pt: Especifique uma classe de concreto mais alta.}
examples:
  - {given: {concrete: C25, exposure: II}, expect: pass, limit: 25 MPa}
  - {given: {concrete: C25, exposure: III}, expect: fail, value: 25 MPa, limit: 30 MPa}
  - {given: {concrete: C25, exposure: II, prestressing: bonded}, expect: fail, limit: 30 MPa}
  - {given: {concrete: C35, exposure: IV}, expect: fail, limit: 40 MPa}
  - {given: {exposure: II}, expect: missing_data, missing: [concrete]}
  - {given: {concrete: C15}, expect: fail, limit: 20 MPa}
  - {given: {concrete: C40}, expect: pass}
