format: 1
id: "COURSE-ID"
title: My course
time-zone: UTC          # deadlines are read in this zone, such as Europe/Prague
defaults:
  feedback: hints       # score, cells, hints or full
  carry: 0.5            # credit for a cell that follows from the student's own slip
assignments:
  - id: homework-1
    title: LL(1) parsing
    exercises: [lists, sums]
    attempts: 5
    # opens: 2027-02-15
    # due: 2027-03-01 18:00
    # closes: 2027-03-08
    # late: {per-day: 10, max: 50}
    # reveal: closes
