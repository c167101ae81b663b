format: 1
id: kept
title: Kept course
time-zone: Europe/Prague
defaults:
  notation: {end-marker: "#", rule-labels: lettered}
  feedback: cells
  carry: 0.25
assignments:
  - id: first
    title: First
    exercises: [kept]
    opens: 2027-02-15
    due: 2027-03-01 18:00
    closes: 2027-03-08
    late: {per-day: 10, max: 50}
    attempts: 3
    counts: last
    feedback: hints
    reveal: closes
