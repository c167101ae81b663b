format: 1
title: Reading an expression
notation: {regex-plus: union}
tasks:
  - {id: inside, kind: word, title: Words in the language, points: 3, regex: "(ab+b)*a(a+bb)", length: 6, count: 4}
  - {id: outside, kind: word, title: Words outside the language, points: 3, regex: "(0+1)*1(0+1)*0(0+1)*", in: false, length: 5, count: 4}
  - {kind: all-words, points: 2, regex: "(00+1)(10)*(2+22)", length: 5}
  - {kind: membership, title: "Which words match?", points: 2, regex: "(ab+b)*a(a+bb)", of: [aa, abb, abab, babb, ε, ababa]}
