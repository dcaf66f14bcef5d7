# The rules of `offtake serve --demo`. They notify nobody: their alerts appear in the console.
- name: feedstock-at-risk
  description: An outage anywhere up the supply chain of the Norvik Refinery
  when: { event: disruption, action: halt, upstreamOf: Norvik Refinery, depth: 3 }
  severity: high

- name: downgrades
  description: A broker or an agency lowers a rating
  when: { event: rating, action: downgrade }

- name: large-contracts
  description: A contract of $100 million or more is awarded
  when: { event: contract, action: award, minAmount: $100 million }
  severity: info

- name: penalties
  description: A regulator imposes a penalty
  when: { event: penalty }

- name: supply-stopped
  description: A supplier stops delivering
  when: { relation: true, status: stopped }
  severity: high
