# Example rules. Add this file to `rule_files`, and scrape /metrics of each instance under the job "offtake".
groups:
  - name: offtake
    rules:
      - alert: OfftakeDown
        expr: up{job="offtake"} == 0
        for: 2m
        labels: { severity: page }
        annotations:
          summary: "{{ $labels.instance }} doesn't answer."
      - alert: OfftakeNotReady
        expr: offtake_ready == 0
        for: 5m
        labels: { severity: page }
        annotations:
          summary: "{{ $labels.instance }} can't use its store or Kafka. /readyz says why."
      - alert: OfftakeFallingBehind
        expr: sum(offtake_consumer_lag) > 1000 and sum(deriv(offtake_consumer_lag[15m])) >= 0
        for: 15m
        labels: { severity: ticket }
        annotations:
          summary: "{{ $value }} records are waiting, and the backlog isn't shrinking. Add workers or instances."
      - alert: OfftakeLostRecords
        # The gap is usually found at start-up, before a first scrape could see the counter at zero.
        expr: offtake_lost_records_total > 0
        labels: { severity: page }
        annotations:
          summary: "Kafka's retention removed records that the store lacks. The log names the offsets."
      - alert: OfftakeDeadLetters
        expr: sum(increase(offtake_dead_letters_total[1h])) > 0
        labels: { severity: ticket }
        annotations:
          summary: "Records could not be read. See `offtake dead-letters list`."
      - alert: OfftakeKeepsRetrying
        expr: rate(offtake_retries_total[5m]) > 0.05
        for: 15m
        labels: { severity: ticket }
        annotations:
          summary: "Calls to {{ $labels.target }} keep failing on {{ $labels.instance }}."
      - alert: OfftakeFeedsFailing
        expr: sum(increase(offtake_feed_polls_total{outcome="failed"}[3h])) > 5
        labels: { severity: ticket }
        annotations:
          summary: "A feed keeps failing. The console's Health view names it."
      - alert: OfftakeNoNews
        expr: sum(increase(offtake_documents_total[6h])) == 0
        labels: { severity: ticket }
        annotations:
          summary: "No document has arrived for six hours."
