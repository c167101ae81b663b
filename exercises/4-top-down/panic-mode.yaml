format: 1
title: Two ways to recover
grammar: |
  L -> S ; L | ε
  S -> id = V
  V -> n | ( V )
tasks:
  - {id: by-follow, kind: recovery-trace, title: Recovery by FOLLOW, method: follow, input: id = = n ;, points: 5}
  - {id: by-first-follow, kind: recovery-trace, title: Recovery by FIRST and FOLLOW, method: first-follow, input: id = = n ;, points: 5}
