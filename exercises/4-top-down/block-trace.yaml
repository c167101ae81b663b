format: 1
title: A table and its runs
statement: |
  The second input is not in the language.
grammar: |
  B -> begin L end
  L -> S ; L | ε
  S -> s | B
tasks:
  - {kind: ll-table, points: 4}
  - {id: accepted, kind: ll-trace, title: Run on the first input, input: begin s ; end, points: 3}
  - {id: rejected, kind: ll-trace, title: Run on the second input, input: begin s end, points: 3}
