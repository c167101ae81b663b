format: 1
title: LR(0) states and their table
grammar: |
  S -> a S b | c
variants: shuffle
tasks:
  - {kind: lr-items, title: LR(0) states, points: 5}
  - {kind: lr-table, method: lr0, points: 5}
