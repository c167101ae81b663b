format: 1
title: Sums without left recursion
grammar: |
  E -> E + n | n
tasks:
  - {kind: to-ll1, points: 5}
