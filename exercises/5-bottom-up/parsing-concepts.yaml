format: 1
title: What parsers can and cannot do
variants: shuffle
tasks:
  - id: classes
    kind: choice
    title: Classes of grammars
    points: 3
    statement: Which of these hold for all grammars without useless symbols?
    choices:
      - An LL(1) grammar is unambiguous
      - An LL(1) grammar has no left recursion
      - An SLR(1) grammar is LALR(1)
      - An unambiguous grammar is LR(1)
      - An LR(1) grammar is LL(1)
      - An LR(1) grammar is LALR(1)
    correct: [1, 2, 3]
  - id: merging
    kind: choice
    title: Merging states
    points: 2
    statement: Merging LR(1) states with the same core can bring in a new conflict. Of which sort?
    choices: [Reduce/reduce only, Shift/reduce only, Either sort, Shift/shift only]
    correct: 1
    solution: Shifts depend on the core alone, so a shift/reduce conflict was there before the merge.
  - id: left-recursion
    kind: text
    title: Left recursion
    points: 3
    statement: Why does left recursion stop a recursive-descent parser, but not a shift-reduce parser?
    rubric:
      - {id: loop, for: The procedure calls itself before it reads a token, points: 2}
      - {id: late, for: A shift-reduce parser chooses a rule only after its whole right side, points: 1}
      - {id: ambiguity, for: Confuses left recursion with ambiguity, points: -1}
    solution: |
      The procedure of a left-recursive nonterminal calls itself with the input unchanged, and so
      never ends. A shift-reduce parser picks a rule only once it has seen the whole right side.
