groups:
  - name: grader
    rules:
      - alert: GraderDown
        expr: up{job="grader"} == 0
        for: 2m
        annotations:
          summary: "{{ $labels.instance }} does not answer"
      - alert: GraderFailsRequests
        expr: sum(rate(http_server_requests_seconds_count{job="grader", status=~"5.."}[5m])) > 0
        for: 5m
        annotations:
          summary: Requests fail or are told to try again; look at the database
      - alert: GraderMarksSlowly
        expr: histogram_quantile(0.9, sum by (le) (rate(grader_grading_seconds_bucket[10m]))) > 5
        for: 10m
        annotations:
          summary: One sheet in ten waits over five seconds for its marks
      - alert: GraderReviewsWait
        expr: max by (reason) (grader_review_queue) > 0
        for: 3d
        annotations:
          summary: The review queue has not been empty for three days
