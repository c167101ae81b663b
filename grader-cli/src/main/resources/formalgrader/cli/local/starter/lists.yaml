format: 1
title: Bracketed lists
statement: Work out the sets, and from them the LL(1) table.
grammar: |
  S -> ( L ) | x
  L -> S L | ε
# variants: shuffle     # gives each student other names and another order of rules
tasks:
  - {kind: first, points: 3}
  - {kind: follow, points: 3}
  - {kind: ll-table, points: 4}
