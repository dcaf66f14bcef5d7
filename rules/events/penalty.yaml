# yaml-language-server: $schema=../schemas/events.json
words:
  penalty: fine, fines, penalty, penalties
  impose: impose~, slap~, levy~, issue~, hand~, assess~, hit~, extract~, announce~, propose~, seek~,
    threaten~, order~, recommend~
  wrongdoing: violate~, violation, violations, fail~, failure, failures, mislead~, misled, fraud, bribery, corruption,
    charges, probe, probes, investigation, investigations, allegations, misconduct, breach~, prosecution, enforcement,
    overcharge~, defraud~, improper, illegal, unlawful, prohibited, laundering, antitrust, rigging, negligently,
    deceptive
  authority: regulator, regulators, watchdog, authorities, authority, court, judge, jury, tribunal, commission,
    prosecutors,
    SEC, CFTC, FTC, FCC, EPA, DOJ, FINRA, FCA, FERC, OFAC, OSHA, Sebi, RBI, Ofgem, Ofcom, ACCC, ASIC, CCI, PHMSA
  # Penalties that are no one's punishment by an authority.
  otherPenalty: death, shootout, kick, kicks, area, box, spot, goal, save, saves, scored, scores, referee, grid, rates,
    sanctions, sanction, print, tuning, tune, art, arts, wine, dining, chemical, chemicals, line, jewelry, weather
  sport: minute, minutes, goal, goals, kick, kicked, referee, scrum, handball, lap, half-time, penalty shot

patterns:
  aPenalty: "$roughly* (MONEY in|of)? $inPhrase* $penalty"
  punished: "$det? $parties"
  byAuthority: "by|from $det? {PARTY}"

events:
  - type: penalty
    roles: { authority: party, subject: parties, amount: money }
    notNames: "$penalty|damages|hefty|record|possible"
    unless:
      - "$otherPenalty $penalty? @"
      - "@ $inPhrase* $penalty $otherPenalty"
      - "@ $inPhrase* death penalty"
      - "@ $otherPenalty"
      - "@ ... $sport"
      - "$sport ... @"
      - "@ - grain|grained"
    find:
      amount:
        - "@ $det? PARTY? $aside* with? $sum"
        - "@ .. $penalty|damages of|worth|totalling|totaling $sum"
        - "@ .. {MONEY} in? $inPhrase* $penalty|damages"
      authority:
        - "@ .. MONEY in? {$authority|NAME} $penalty"
        - "@ ... , $det? {PARTY/$authority} say~|said|ruled"
        - "{PARTY/$authority} say~|said|ruled ... @"
    rules:
      - name: penalty-fined-passive
        triggers: { impose: fined }
        match: ["$be $adverb* @", "@ $roughly* MONEY", "@ by|for|in|over|after|as|on|,|.|END"]
        find:
          authority: ["@ .. $byAuthority", "@ {[prep:by]}"]
          subject: ["$subject @", "HEADLINE $topic ... @", "{[subject]} @"]
        confidence: { headline: 0.95, prose: 0.85 }
        examples:
          - text: Norda Energy could be fined $4 million by the EPA.
            events: [{ action: impose, status: possible, authority: EPA, subject: Norda Energy, amount: $4 million }]
      - name: penalty-fines
        triggers: { impose: "fine, fines, fined, fining" }
        match:
          - "@ed $det? PARTY|it|them|him|her"
          - "@ing $det? PARTY"
          - "HEADLINE $opening $det? PARTY @s $det? PARTY"
          - "to|will|may|could|would|can $adverb? @ $det? PARTY"
          - "NAME|$authority @ $det? PARTY $sum"
        unless: ["$impose $inPhrase* @s", "@ #VERB up|down"]
        find:
          authority: "$subject @"
          subject: ["@ $punished", "@ {[obj]}"]
        confidence: { headline: 0.95, prose: 0.9 }
        examples:
          - text: EU Fines Norda Energy 1.2 Billion Euros Over Cartel
            events: [{ action: impose, authority: EU, subject: Norda Energy, amount: "1.2 Billion Euros" }]
      - name: penalty-penalised
        triggers: { impose: "penalise~, penalize~" }
        match: ["@ $det? PARTY? with? $sum", "$authority $helper* @ $det? PARTY", "@ by $det? PARTY/$authority"]
        find:
          authority: ["@ .. $byAuthority", "$subject @ $det? PARTY"]
          subject: ["@ $punished", "$subject @"]
        confidence: 0.8
        examples:
          - text: Sebi penalises Norda Energy Rs 5 lakh
            events: [{ action: impose, authority: Sebi, subject: Norda Energy, amount: Rs 5 lakh }]
      - name: penalty-suffered
        triggers:
          impose: face~, risk~, hit, slapped, handed, receive~, get~, got, incur~, avoid~, escape~, dodge~, issued
        match: "@ with? $aPenalty"
        unless:
          - "without @"
          - "@ $aPenalty on|against"
          - "$authority $helper* @"
          - "or @"
          - "@ a penalty"
          - "@ ... if|unless PROSE"
          - "@ NAME with"
        find:
          subject: "$subject @"
          authority: "@ .. $byAuthority"
        needs: [subject]
        status:
          possible: ["@face|faces|facing|risk|risks", "to|and @avoid"]
          denied: ["@avoids|avoided|escape|escapes|escaped|dodges", "!(to|and) @avoid"]
        confidence: { headline: 0.85, prose: 0.75 }
        examples:
          - text: Norda Energy faces $5 million fine
            events: [{ action: impose, status: possible, subject: Norda Energy, amount: $5 million }]
          - text: The striker received a penalty in the last minute.
            events: []
      - name: penalty-imposed
        triggers: { impose: $impose }
        match: ["@ down|out? $aPenalty", "@ $det? PARTY with $aPenalty"]
        unless: "$penalty $helper* @"
        find:
          authority: "$subject @"
          subject:
            - "@ .. $penalty .. on|against|upon|to $punished"
            - "@ $punished with|a|an|MONEY"
            - "@ .. from $punished"
            - "HEADLINE $topic ... @"
        status:
          possible: "@seek|seeks|seeking|threaten|threatens|threatened|recommends"
          planned: "@proposes|proposed"
        confidence: { headline: 0.9, prose: 0.85 }
        examples:
          - text: The Defence Ministry has decided to impose unlimited penalty on foreign vendors
            events: [{ action: impose, authority: Defence Ministry, subject: foreign vendors, amount: unlimited }]
      - name: penalty-paid
        triggers: { impose: "pay~, paid" }
        match:
          - "@ $det? NAME? $aPenalty"
          - "@ $det? NAME? $sum in damages"
          - "@ $det? NAME? $sum ... $wrongdoing|$authority"
          - "$authority .. order~ .. to @ $sum"
        unless: "@ $sum ... stake|acquire|acquisition|buy|dividend|deposit|loan"
        find:
          subject: ["order~ {it} to @", "order~ $punished (of $det? NAME)? to @", "$subject @"]
          authority:
            - "$subject order~ .. to @"
            - "@ $det? {PARTY/$authority} $sum"
            - "@ .. settle|resolve|end $det? {$authority|NAME} ..
              charges|probe|case|investigation|actions|claims|allegations"
            - "@ .. to|with|by $det? {PARTY/$authority}"
        status:
          actual: "!(expect~|set|likely|have|has|refuse~|unable|fail~|offer~) to @"
        confidence: { headline: 0.9, prose: 0.8 }
        examples:
          - text: Norda Energy to pay $12 million to settle SEC charges
            events: [{ action: impose, authority: SEC, subject: Norda Energy, amount: $12 million }]
          - text: Norda Energy agreed to pay $12 million for a stake in Vell Gas.
            events: []
      - name: penalty-settled
        triggers: { impose: "settle~, settlement" }
        match:
          - "@ .. with $det? PARTY/$authority .. for $sum"
          - "MONEY $authority? @ with $det? PARTY/$authority"
          - "MONEY $authority @"
        fallback: true
        find:
          authority: ["@ .. with $det? {PARTY/$authority}", "{$authority} @"]
          amount: ["@ .. for $sum", "{MONEY} WORD? @"]
          subject: ["$subject @", "$subject reach~|agree~|announce~ to? $det? MONEY WORD? @", "HEADLINE $topic ... @"]
        needs: [subject]
        confidence: { headline: 0.8, prose: 0.75 }
        examples:
          - text: Norda Energy settles with SEC for $12 million
            events: [{ action: impose, authority: SEC, subject: Norda Energy, amount: $12 million }]
      - name: penalty-noun
        triggers: { impose: $penalty }
        match:
          - "MONEY in? $inPhrase? $inPhrase? @"
          - "@ of $sum"
          - "@ $be? imposed|levied|slapped by"
          - "possible|potential|hefty|heavy|record|huge $inPhrase? @"
          - "HEADLINE after|over|on $det? NAME @ END|#PUNCT"
        fallback: true
        find:
          amount: ["{MONEY} in? $inPhrase? $inPhrase? @", "@ of $sum"]
          authority: ["@ .. $byAuthority", "{$authority} 's? $inPhrase? @"]
          subject:
            - "@ .. on|against $punished"
            - "{NAME} 's $inPhrase* @"
            - "after|over {NAME/ORG} @"
            - "@ {[owner/(NAME|$descriptions)]}"
            - "START {ORG} ... possible|potential @"
            - "HEADLINE $topic ... @"
        needs: [subject]
        status:
          stopped: "(set~ aside)|overturn~|quash~|annul~|waive~|cancel~ $inPhrase* @"
        confidence: { headline: 0.75, prose: 0.65 }
        examples:
          - text: Norda Energy appeals against $8 million fine
            events: [{ action: impose, subject: Norda Energy, amount: $8 million }]
