# yaml-language-server: $schema=../schemas/events.json
events:
  - type: contract
    roles: { supplier: parties, customer: parties, value: money }
    notNames: "contract|contracts|order|orders|$agreement|$extension|termination|cancellation|new|early|win|award|worth"
    relation:
      supplier: supplier
      recipient: customer
      frame: future_having-13.3
      status: { award: planned, extend: planned, terminate: stopped }
    unless:
      - "$labour $helper* @"
      - "PROSE #NOUN/!(plan|plans|decision|talks|negotiations|intention|threat) to @"
      - "[subject/($person|i|we|you|he|she)] @"
      - "PER @ $det? new? (WORD - year)? contract|deal with|at|until|END"
      - "@ $inPhrase* $contract|$agreement .. to|for $procure|sell|(the sale of) .. stake|stakes|shares|interest|acres"
      - "opposed|idea|competition|obligation|right|way to @"
      - "@ $aContract with $det? PARTY/$labour"
    status:
      actual: "agrees|agreed to @"
      denied: "fail~ to @"
      possible: ["to @win", "tell~|told|ask~|urge~|press~ .. to @"]
    find:
      value:
        - "@ (into|$det|NAME)? $inPhrase? $inPhrase? $inPhrase? $sum !(a|per)|END"
        - "@ ... worth|valued|value|amount|totaling|totalling|amounting at|of|to? $sum"
        - "@ $aContract for|of $sum"
    rules:
      - name: contract-extension-won
        triggers: { extend: "$win, $sign, awarded, announce~, report~, granted, issue~" }
        match:
          - "@ $aContract $extension"
          - "@ $inPhrase* (of $inPhrase*)? contract $extension"
          - "@ $inPhrase* $extension $bracket? to|of|on|for $inPhrase* $contract"
          - "@awarded $inPhrase* modification|extension|option"
          - "@ $det? expanded|extended|renewed $aContract"
          - "HEADLINE $contractor $helper* @ $inPhrase* $extension"
        unless: "@ $notAContract"
        find: &won
          supplier: ["$subject @", "HEADLINE $topic ... @"]
          customer:
            - "@ by $party"
            - "@ .. $contract|$extension|option $bracket? from|by $party"
            - "@ .. $contract|$extension|option .. from|by $det? {NAME/ORG}"
            - "@ .. $contract|$extension with $party"
            - "@ .. $contract|$extension $withWhom"
            - "@ {[obj prep:with/ORG]}"
            - "@ {[prep:by/NAME]}"
            - "@ .. $contract $bracket? for .. from $named"
            - "@ $det? {NAME} 's"
            - "@ $nameInPhrase"
            - "@ .. $forWhom"
        confidence: 0.9
        examples:
          - text: Vell Drilling secures contract extension from Norda Energy
            events: [{ action: extend, supplier: Vell Drilling, customer: Norda Energy }]
      - name: contract-given
        triggers: { award: "award~, give~, gave, grant~, hand~, issue~, let" }
        match:
          - "@ $aContract .. to $det? (NUMBER WORD* -? owned)? NAME"
          - "@awards $det? NAME? $aContract"
          - "$have $adverb? @awarded $det? NAME? $aContract"
          - "$buyer|$oilCompany $have? $adverb? @awarded $aContract"
          - "@ NAME a|an|the|two|three|MONEY $inPhrase* contract|contracts"
          - "to|will @award $aContract"
          - "HEADLINE @hands|awards NAME $inPhrase* $works|MONEY $inPhrase* $job"
        unless:
          - "$be $adverb? @"
          - "@ $notAContract"
          - "@ $aContract .. by NAME"
          - "@awarded $aContract .. to $provide|#VERB"
          - "contract @"
        find:
          customer: "$subject @"
          supplier: ["@ $aContract .. to $det? (NUMBER WORD* -? owned)? {NAME}", "@ {NAME} $inPhrase* $contract|$job"]
        needs: [customer]
        confidence: 0.85
        examples:
          - text: The Navy awarded Vell Systems a $45 million contract for radars.
            events: [{ action: award, supplier: Vell Systems, customer: Navy, value: $45 million }]
      - name: contract-given-passive
        triggers: { award: "awarded, went, goes, given" }
        match: "contract|contracts|order|orders|tender .. @ (by $det? NAME)? to $det? NAME"
        find:
          supplier: "@ .. to $named"
          customer: ["@ .. by $named", "{NAME} 's $inPhrase* contract|contracts .. @"]
          value: ["{MONEY} $inPhrase* contract|contracts|order .. @", "worth $sum .. @"]
        confidence: 0.85
        examples:
          - text: A $45 million contract has been awarded to Vell Systems by the Navy.
            events: [{ action: award, supplier: Vell Systems, customer: Navy, value: $45 million }]
      - name: contract-won
        triggers: { award: "$win, awarded" }
        match:
          - "@ $aContract"
          - "@ by $det? PARTY $aContract"
          - "@awarded (NAME 's)? $inPhrase* project|projects|work"
          - "@awarded $roughly* MONEY to|for $provide|support"
        unless:
          - "@ $notAContract"
          - "@ $aContract .. $buying"
          - "$det|previously|originally|contract|order @"
          - "PROSE !($be|$adverb) $adverb? @awarded"
          - "@ $inPhrase* ,|on|$headlineVerbs new? $contract END"
        find: *won
        needs: [supplier]
        confidence: 0.85
        examples:
          - text: Vell Systems Wins Rs 500 Crore Order From Norda Energy
            events: [{ action: award, supplier: Vell Systems, customer: Norda Energy, value: Rs 500 Crore }]
          - text: Vell Systems wins court order against rival
            events: []
      - name: contract-work-won
        triggers: { award: "wins, lands, bags, secures, scores, nabs, clinches, scoops, snags, books, gets" }
        match:
          - "HEADLINE NAME @ $inPhrase* $works|$provide|$supplyKind|MONEY $inPhrase* $job"
          - "HEADLINE $works @ $inPhrase* $job"
          - "HEADLINE ORG $works? @wins|lands|bags|scores|secures|nabs $inPhrase* deal|deals|job|gig|work"
        unless:
          - "@ $notAContract"
          - "LOC @"
          - "@ $inPhrase* financing|funding|loan|debt|bailout|refinancing|approval|nod"
        find:
          supplier: "$subject @"
          customer: ["@ $inPhrase* $job .. from|with $named", "@ {$buyingName} $job"]
        needs: [supplier]
        confidence: 0.8
        examples:
          - text: Vell Drilling lands drilling job with Norda Energy
            events: [{ action: award, supplier: Vell Drilling, customer: Norda Energy }]
      - name: contract-option-taken
        triggers: { extend: "exercise~, declare~" }
        match: "@ $inPhrase* option|options on|for|to .. $works|$contract|$extend"
        unless: "to @"
        relation: false
        find:
          customer: "$subject @"
          supplier: ["@ .. with|on|for $det? {ORG}", "@ .. with|on|for $det? {WORD/NAME} $works"]
        confidence: { headline: 0.7, prose: 0.6 }
        examples:
          - text: Petrobras exercises option on Transocean rig
            events: [{ action: extend, supplier: Transocean, customer: Petrobras }]
      - name: contract-order-placed
        triggers: { award: "place~, make~, made, firm~, consider~, mull~, weigh~, announce~, confirm~, revive~" }
        match:
          - "@ up? $inPhrase* order|orders with|for|worth|at"
          - "@place|places|placed|placing $inPhrase* order|orders"
        unless:
          - "@ $notAContract"
          - "@ $inPhrase* order|orders .. from"
          - "!$buyer @announces|announce|announced|confirms !($inPhrase* order for #NUM $inPhrase* ORG)"
        find:
          customer: ["$subject @", "HEADLINE $topic ... @"]
          supplier: ["@ .. with|at $named", "@ .. for .. {ORG}", "@ $inPhrase* {ORG} order"]
        status: { possible: "@considers|considering|mulls|weighs|weighing" }
        confidence: { headline: 0.8, prose: 0.7 }
        examples:
          - text: Norda Airways places order for ten jets with Embraer
            events: [{ action: award, supplier: Embraer, customer: Norda Airways }]
      - name: contract-ordered
        triggers: { award: "order, orders, ordered" }
        match:
          - "NAME $helper* @ $roughly* #NUM $inPhrase* from NAME"
          - "NAME $helper* @ $roughly* #NUM more? ORG"
          - "HEADLINE NAME @orders #NUM $inPhrase* at NAME"
        find:
          customer: "$subject @"
          supplier: ["@ .. from|at $named", "@ $roughly* #NUM more? {ORG}"]
        confidence: 0.8
        examples:
          - text: Norda Airways has ordered 20 aircraft from Embraer.
            events: [{ action: award, supplier: Embraer, customer: Norda Airways }]
      - name: contract-hired
        triggers:
          award: charters, contracts, contracted, hires, hired, selects, selected, taps, tapped, picks, picked, chooses,
            chose, chosen, appoints, appointed
        match:
          - "NAME $adverb? $have? @ $det? NAME $bracket? (to $provide | to #VERB HEADLINE | to
            design|develop|operate|conduct|carry | for | as .. supplier|contractor|provider)"
        unless:
          - "@ $det? PARTY/$person"
          - "@ ..
            advise|adviser|advisers|advisor|ipo|sale|review|explore|lead|head|ceo|chief|board|post|role|job|seat|president|director|chairman|coach|manager|team|squad|award"
        find:
          customer: "$subject @"
          supplier: "@ $named"
        confidence: { headline: 0.8, prose: 0.75 }
        examples:
          - text: Norda Energy picks Vell Systems to build terminal
            events: [{ action: award, supplier: Vell Systems, customer: Norda Energy }]
      - name: contract-hired-passive
        triggers: { award: "chartered, contracted, hired, selected, tapped, picked, chosen, appointed" }
        match:
          - "@ by $det? NAME $bracket? (to $provide | for | as .. supplier|contractor|provider)"
          - "ORG $helper* @ to $provide"
          - "HEADLINE NAME @ for $inPhrase* $works"
        unless: "$person $helper* @"
        find: *won
        needs: [supplier]
        confidence: { headline: 0.8, prose: 0.75 }
        examples:
          - text: Vell Systems has been selected by Norda Energy to provide turbines.
            events: [{ action: award, supplier: Vell Systems, customer: Norda Energy }]
      - name: contract-lost
        triggers: { terminate: "lose~, lost, stripped" }
        match: "@ of? $aContract"
        unless: ["@ $notAContract", "@ $inPhrase* bid|race|out"]
        find: *won
        needs: [supplier]
        confidence: 0.75
        examples:
          - text: Vell Systems loses Navy contract
            events: [{ action: terminate, supplier: Vell Systems, customer: Navy }]
