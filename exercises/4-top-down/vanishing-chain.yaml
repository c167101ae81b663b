format: 1
title: A chain of vanishing symbols
statement: |
  Not every nullable nonterminal has an empty rule. You get your own names and order of rules.
grammar: |
  S -> A B c | d S
  A -> B C | a A
  B -> b B | ε
  C -> D D | f
  D -> g | ε
variants: shuffle
tasks:
  - {kind: nullable, points: 2, guessable: true}
  - {kind: first, points: 3}
  - {id: strings, kind: first, title: FIRST of strings, of: ["B C", "D B c", "C d A"], points: 2}
  - {kind: follow, points: 3}
