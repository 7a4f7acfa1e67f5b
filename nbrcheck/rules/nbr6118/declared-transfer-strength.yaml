title: {en: Declared strength at transfer, pt: Resistência declarada no ato da protensão}
clause: 12.3.3
basis: standard
evidence: single_source
severity: critical
kinds: [beam, column, slab, wall, member]
uses: [nbr6118/_prestress]
not_checked: true
# A factory may cure with steam.
when:
  - element.is_prestressed and not is_pretensioned(element) and not stated(element.precast)
  - fckj > 1.25 * f_age
steps:
  f_age: {value: "exp(first_given(s_cement, hardening('CP V')) * (1 - sqrt(28 * day / element.transfer_age))) * fck", unit: MPa}
note:
  en: "At that age the concrete has about {f_age}, and the checks used {fckj} (transfer_strength, transfer_age)"
  pt: "Nessa idade o concreto tem cerca de {f_age}, e as verificações usaram {fckj} (transfer_strength, transfer_age)"
remedy: {en: Stress later or correct the strength., pt: Protenda mais tarde ou corrija a resistência.}
examples:
  - given: &beam {concrete: C35, prestressing: bonded, transfer_strength: 30 MPa, transfer_age: 1 day, cement: CP III}
    expect: warning
    says: "6.85"
    source: 35 exp[0.38 (1 − √28)]
  - {given: {<<: *beam, transfer_age: 14 days}, expect: not_applicable}
