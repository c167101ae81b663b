format: 1
title: Empty, First, Follow and Predict
statement: |
  Here First sets hold terminals only; whether a symbol can vanish is recorded in Empty.
grammar: |
  P -> H[L]
  H -> h | ε
  L -> IR | ε
  R -> ;IR | ε
  I -> i | P
notation:
  symbols: compact
  epsilon-in-first: false
  rule-labels: lettered
tasks:
  - {id: empty, kind: nullable, title: The Empty set, points: 1, guessable: true}
  - {kind: first, points: 3}
  - {kind: follow, points: 3}
  - {kind: predict, points: 3}
