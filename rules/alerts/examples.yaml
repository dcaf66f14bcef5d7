# Examples to copy and change. They are in force only when named: offtake serve --alerts rules/alerts
# Add `notify` to a rule to have its alerts sent. Without it they are stored, streamed and shown in the console.
watchlists:
  portfolio: [Equinor, Aker BP, Shell]

rules:
  - name: upgrades
    description: A broker or an agency raises a rating.
    when: { event: rating, action: upgrade }
    severity: low

  - name: downgrades
    description: A broker or an agency cuts a rating.
    when: { event: rating, action: downgrade }

  - name: portfolio-falls-to-junk
    description: A watched issuer loses its investment grade.
    when: { belowInvestmentGrade: true, subject: { watchlist: portfolio } }
    severity: critical

  - name: contract-awards
    description: A contract is won or extended.
    when: { event: contract, action: [award, extend] }
    severity: low

  - name: contract-losses
    description: A contract is cancelled or lost.
    when: { event: contract, action: terminate }
    severity: high

  - name: unlimited-penalties
    description: A penalty has no upper limit. The news mostly tells of these as threats, as in "faces unlimited fines".
    when: { event: penalty, minAmount: unlimited, status: [actual, planned, possible] }
    severity: high

  - name: upstream-outages
    description: A site that feeds the refinery, directly or not, stops.
    when: { event: disruption, action: halt, upstreamOf: Arzew refinery, depth: 3 }
    severity: high
    quiet: 6h
