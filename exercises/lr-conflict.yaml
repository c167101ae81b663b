format: 1
title: A shift or a reduction?
grammar: |
  E -> E ^ E | n
tasks:
  - {kind: lr-table, method: slr1, points: 7}
  - {kind: grammar-class, classes: [lr0, slr1, lr1], points: 3}
