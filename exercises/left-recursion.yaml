format: 1
title: Paths and calls
statement: |
  Field access and calls are written left-recursively, as in `id . id ( id , id )`.
grammar: |
  P -> P . id | P ( A ) | id
  A -> A , P | P
tasks:
  - {kind: to-ll1, points: 10}
