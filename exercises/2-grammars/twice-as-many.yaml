format: 1
title: Two b for each a
grammar: |
  S -> a S b b | c
tasks:
  - {kind: pda, points: 5}
  - id: deterministic
    kind: pda
    title: Deterministic pushdown automaton
    points: 5
    grammar: |
      S -> 0 S 0 | 1 S 1 | m
    accept: empty
    deterministic: true
    solution: |
      start p
      p, 0, Z -> p, A Z
      p, 1, Z -> p, B Z
      p, 0, A -> p, A A
      p, 1, A -> p, B A
      p, 0, B -> p, A B
      p, 1, B -> p, B B
      p, m, Z -> q, Z
      p, m, A -> q, A
      p, m, B -> q, B
      q, 0, A -> q, ε
      q, 1, B -> q, ε
      q, ε, Z -> q, ε
