format: 1
title: Two derivations of one word
grammar: |
  S -> A = A
  A -> A + n | n | - n
tasks:
  - {id: leftmost, kind: derivation, title: Leftmost derivation, input: n + n = - n, points: 5}
  - {id: rightmost, kind: derivation, title: Rightmost derivation, order: rightmost, input: n + n = - n, points: 5}
