title: {en: Wind factor S3, pt: Fator S3 do vento}
clause: {by_edition: {1988: table 3, 2023: table 4}}
basis: standard
evidence: {by_edition: {1988: single_source, 2023: corroborated}}
severity: critical
kinds: [actions]
uses: [nbr6123/_wind]
when: [given(element.wind), given(wind.s3)]
each: wind in element.wind
steps:
  S3_min: {value: S3_table, between: [s3_of_use('essential'), s3_of_use('temporary')]}
require: wind.s3 >= S3_min
remedy: {en: Use the S3 of the structure's group., pt: Adote o S3 do grupo da estrutura.}
examples:
  - {given: {wind: {s3: 1.10}}, edition: 1988, expect: pass}
  - {given: {wind: {s3: 1.10}}, project: {structure: road_bridge}, expect: fail, limit: "1.11"}
  - {given: {wind: {s3: 1.0, occupancy: crowded}}, expect: fail, limit: "1.06"}
  - {given: {wind: {s3: 1.0}}, expect: missing_data, missing: [wind.occupancy]}
