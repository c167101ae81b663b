format: 1
title: Arithmetic expressions
statement: |
  Sums and products with brackets, already free of left recursion.
grammar: |
  E  -> T E'
  E' -> + T E' | ε
  T  -> F T'
  T' -> * F T' | ε
  F  -> ( E ) | id
tasks:
  - {kind: first, points: 3}
  - {kind: follow, points: 3}
  - {kind: ll-table, points: 4}
