format: 1
title: Without empty rules
grammar: |
  S -> a S B | A
  A -> c A | ε
  B -> b | ε
tasks:
  - {kind: remove-epsilon, points: 10}
