format: 1
title: Midterm, from tokens to LL(1) parsers
statement: Answer every question. Where you write a grammar, give all its rules.
tasks:
  - id: versions
    kind: regex
    points: 8
    hidden: true
    regex: (0|1(0|1)*)(\.(0|1(0|1)*))*
    statement: |
      A version is one binary number or more, with a full stop between each two. A number does not
      start with 0 unless it is 0.
  - {id: automaton, kind: dfa, points: 10, regex: "(a|b)*a(b|ba)", minimal: true}
  - id: longest-match
    kind: choice
    title: Cutting text into tokens
    points: 4
    statement: A lexer has the rules `if`, `[a-z]+` and `[0-9]+`, in that order. How does it cut `iffy42if`?
    choices: ["`iffy`, `42`, `if`", "`if`, `fy`, `42`, `if`", "`iffy42if`", "`if`, `fy42if`"]
    correct: 1
  - id: two-trees
    kind: ambiguity
    points: 8
    grammar: &types |
      T -> T to T | T times T | int
  - id: types
    kind: disambiguate
    points: 12
    grammar: *types
    precedence: [{right: [to]}, {left: [times]}]
  - id: rewrite
    kind: to-ll1
    points: 14
    grammar: |
      P -> P . id | P [ P ] | id | id ( )
  - {id: starts, kind: first, uses: rewrite, points: 8}
  - {id: followers, kind: follow, uses: rewrite, points: 8}
  - {id: table, kind: ll-table, uses: rewrite, points: 10}
  - {id: run, kind: ll-trace, uses: rewrite, input: "id [ id ]", points: 10}
  - id: why-a-lexer
    kind: text
    title: Why a lexer?
    points: 8
    statement: A grammar could describe the spelling of tokens too. Give two reasons to have a lexer all the same.
    rubric:
      - {id: speed, for: A finite automaton is faster or simpler than a parser, points: 4}
      - {id: blanks, for: Spaces and comments stay out of the grammar, points: 4}
      - {id: lookahead, for: One token of lookahead sees further than one character, points: 4}
    solution: |
      Spaces and comments would have to be allowed between any two symbols of the grammar. And a
      parser that looks one character ahead cannot tell `if` from `id`, while one that looks at tokens can.
