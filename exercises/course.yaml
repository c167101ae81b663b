format: 1
id: compilers
title: Compiler Construction
time-zone: Europe/Prague
defaults:
  feedback: hints
  carry: 0.5
# No dates are set, so that the course works as it is. An assignment may also have:
#   opens: 2027-02-15
#   due: 2027-03-01 18:00
#   closes: 2027-03-08
#   late: {per-day: 10, max: 50}
#   reveal: closes
assignments:
  - id: sets
    title: Nullable, FIRST and FOLLOW
    exercises: [optional-parts, vanishing-chain, separate-empty]
  - id: ll-tables
    title: LL(1) tables
    exercises: [expressions, settings-file, dangling-else, own-grammar]
    attempts: 5
  - id: to-ll1
    title: Rewriting to LL(1)
    exercises: [left-recursion, common-prefixes, ambiguous-conditions, indirect-recursion, equal-counts]
    attempts: 10
