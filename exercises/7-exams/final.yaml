format: 1
title: Final, from LR parsers to intermediate code
statement: Answer every question. Number LR states as you like.
tasks:
  - id: states
    kind: lr-items
    points: 14
    grammar: &marked |
      Z -> D $
      D -> V : t | V
      V -> v | V , v
  - {id: lr0, kind: lr-conflicts, method: lr0, grammar: *marked, points: 8}
  - {id: table, kind: lr-table, grammar: *marked, points: 14}
  - id: nearest
    kind: lr-trace
    points: 10
    grammar: |
      S -> try S | try S catch S | s
    input: try try s catch s
    prefer: shift
  - id: classes
    kind: choice
    title: Tables compared
    points: 6
    statement: Which of these hold of the tables that one grammar has?
    choices:
      - The SLR(1) and LALR(1) tables have as many states
      - The LR(1) table has at least as many states as the LALR(1) table
      - If the LR(0) table has no conflict, the SLR(1) table has none
      - If the LR(1) table has no conflict, the LALR(1) table has none
      - If the LR(1) table has a conflict, the grammar is ambiguous
    correct: [1, 2, 3]
  - id: types
    kind: attribute-values
    points: 14
    grammar: |
      E -> E + T | T
      T -> i | r
    constants: [int, real]
    functions: wider(a, b) = if a = real or b = real then real else int
    rules: |
      1: E.type = wider(E1.type, T.type); E.casts = E1.casts + (if E1.type = T.type then 0 else 1)
      2: E.type = T.type; E.casts = 0
      3: T.type = int
      4: T.type = real
    input: i + r + i
  - id: names
    kind: write-attributes
    points: 12
    grammar: |
      L -> L , id | id
    statement: "`L.names` is the list of each `id.name`, the last one first."
    result: L.names
    solution: |
      1: L.names = [id.name] || L1.names
      2: L.names = [id.name]
  - {id: code, kind: quadruples, points: 14, source: "if a < b then m := b - a else m := (a - b) * 2"}
  - id: one-pass
    kind: text
    title: Attributes in one pass
    points: 8
    statement: Why can an LR parser work out synthesized attributes as it goes, but not every inherited one?
    rubric:
      - {id: children, for: At a reduction the values of the right side are on the stack, points: 4}
      - {id: parent, for: The rule above a node is not known until that node is finished, points: 4}
    solution: |
      When it reduces, the values of the whole right side are on the stack. An inherited attribute
      comes from the rule above, which the parser has not yet chosen.
