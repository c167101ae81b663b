format: 1
title: Kept exercise
statement: Some *Markdown*.
variants: shuffle
grammar: |
  S -> A b S | c
  A -> a A | ε
tasks:
  - {kind: first, points: 2}
  - {id: strings, kind: first, of: ["A b"]}
  - {kind: follow, points: 2}
  - {kind: ll-table, points: 6}
  - {kind: left-parse, input: a b c}
  - {kind: to-ll1, points: 4, grammar: L -> L x | y}
  - {kind: dfa, regex: 01*, points: 2}
