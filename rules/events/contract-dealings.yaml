# yaml-language-server: $schema=../schemas/events.json
# Contracts signed, renewed and ended, where the verb alone does not say who supplies whom.
events:
  - type: contract
    rules:
      - name: contract-signed-to-buy
        triggers: { award: "$sign, announce~, win~, won, secure~", extend: $extend, terminate: $terminate }
        match:
          - "@ $aContract .. $buying"
          - "@ $inPhrase* $agreement .. to $procure $roughly* (MONEY of|worth of?)? $inPhrase? $inPhrase? $inPhrase?
            PROD|NUMBER|$supplyKind"
        unless: ["@ $notAContract", "NAME and $det? NAME $helper* @"]
        find:
          customer: "$subject @"
          supplier:
            - "@ .. $contract|$agreement (in|on|last WORD)? with|from $party"
            - "@ $aContract .. from $named"
            - "@ $aContract $withWhom"
        needs: [customer]
        confidence: { headline: 0.8, prose: 0.75 }
        examples:
          - text: Norda Energy signed a deal with Vell Gas to buy 2 million tonnes of LNG.
            events: [{ action: award, supplier: Vell Gas, customer: Norda Energy }]
          - text: Norda Energy signed a deal to buy a stake in Vell Gas.
            events: []
      - name: contract-signed-to-supply
        triggers: &dealings { award: "$sign, announce~", extend: $extend, terminate: $terminate }
        match:
          - "@ $aContract .. to $provide"
          - "@ $inPhrase* $agreement .. to supply|provide|deliver|export|ship"
          - "@ $inPhrase* $agreement .. to sell $roughly* (MONEY of|worth of?)? $inPhrase? $inPhrase? $inPhrase?
            PROD|NUMBER|$supplyKind"
        unless:
          - "@ $notAContract"
          - "NAME and $det? NAME $helper* @"
          - "$oilCompany|$buyer $helper* @ $aContract with .. to build|provide|drill|install|construct"
        find:
          supplier: ["@ .. for {NAME} to $provide", "$subject @"]
          customer:
            - "@ .. $contract|$agreement (in|on|last WORD)? with $party"
            - "@ ... $forWhom"
            - "@ $aContract $withWhom"
        needs: [supplier]
        confidence: { headline: 0.85, prose: 0.8 }
        examples:
          - text: Vell Gas will sign an agreement to supply Norda Energy with LNG.
            events: [{ action: award, status: planned, supplier: Vell Gas, customer: Norda Energy }]
      - name: contract-signed-by-buyer
        triggers: *dealings
        match:
          - "$buyer $aside* $helper* @ $aContract"
          - "@ $inPhrase* !(and|&|power) purchase|procurement|import $agreement"
          - "@cancels|cancelled|canceled|scraps|scrapped|cancel $inPhrase* order|orders"
          - "gas|electric|power|utilities $aside* $helper* @ $inPhrase* lng $aContract with"
          - "$oilCompany (and its partners)? $aside* $helper* @ $inPhrase* $works $aContract"
          - "$oilCompany (and its partners)? $aside* $helper* @ $aContract ..
            projects|$works|build|drill|install|construct"
          - "!$contractor $helper* @ $aContract .. with $det? PARTY/$contractor"
          - "!$contractor $helper* @ $inPhrase* rig contract for"
          - "$oilCompany $helper* @ $inPhrase* $works $agreement"
          - "@ $aContract with $det? $inPhrase* vendor|supplier|contractor|provider"
        unless: ["@ $notAContract", "NAME and $det? NAME $helper* @"]
        relation: false
        find:
          customer: ["{NAME} and its partners $helper* @", "$subject @"]
          supplier:
            - "@ .. $contract|$agreement with $party"
            - "@ $aContract $withWhom"
            - "@ $aContract for {ORG}"
            - "@ {ORG} $inPhrase* $contract|$agreement"
        needs: [customer]
        confidence: { headline: 0.75, prose: 0.7 }
        examples:
          - text: Norda Airways cancels $2 billion order with Embraer
            events: [{ action: terminate, supplier: Embraer, customer: Norda Airways, value: $2 billion }]
      - name: contract-signed-jointly
        triggers: *dealings
        match: "NAME and|, $det? NAME $helper* @ $aContract"
        unless: ["@ $notAContract", "@ $aContract with", "$person $helper* @"]
        relation: false
        find:
          supplier:
            - "@ ... for|see|whereby {NAME} to|would|will? $provide"
            - "{NAME/$contractor} $helper* @"
            - "{NAME} and|, $det? NAME $helper* @"
          customer: ["@ ... $forWhom", "{NAME} $helper* @", "{NAME} and|, $det? NAME $helper* @"]
        confidence: { headline: 0.65, prose: 0.6 }
        examples:
          - text: Vell Gas and Norda Energy signed a 20-year supply agreement.
            events: [{ action: award, supplier: Vell Gas, customer: Norda Energy }]
      - name: contract-signed
        triggers: *dealings
        match:
          - "HEADLINE @ $aContract"
          - "HEADLINE ORG @signs|inks $inPhrase* MONEY $inPhrase* deal with ORG"
          # In prose, a contract with no party, sum or purpose is only talk of contracts.
          - "@ $aContract .. with|from|for|worth|valued|under|(to #VERB)"
          - "@ $inPhrase* MONEY|NAME $aContract"
        unless:
          - "@ $notAContract"
          - "@ the contract in|on|last"
          - "$det|previously|of|for @"
          - "@ $inPhrase* termination|cancellation"
          - "@ $inPhrase* #VERB contracts END"
        relation: false
        find:
          supplier: "$subject @"
          customer:
            - "@ .. $contract|$agreement with|from $party"
            - "@ $aContract $withWhom"
            - "@ $nameInPhrase"
            - "@ ... $forWhom"
        needs: [supplier]
        confidence: { headline: 0.75, prose: 0.6 }
        examples:
          - text: Vell Gas renews supply contract with Norda Energy
            events: [{ action: extend, supplier: Vell Gas, customer: Norda Energy }]
          - text: Union signs new labour contract
            events: []
      - name: contract-under
        triggers: { award: "agreed, agrees" }
        match: "@ to supply|provide|deliver|sell ... under|in $det $inPhrase* contract|$agreement"
        find:
          supplier: "$subject @"
          customer: "@ to $forWhom"
        needs: [supplier]
        confidence: 0.8
        examples:
          - text: Vell Gas has agreed to supply LNG to Norda Energy under a 20-year contract.
            events: [{ action: award, supplier: Vell Gas, customer: Norda Energy }]
      - name: contract-ended-passive
        triggers:
          terminate: terminated, cancelled, canceled, scrapped, rescinded, revoked
          extend: extended, renewed
          award: signed, inked, concluded, finalised, finalized, awarded
        match:
          - "[subject/$contract] $be $adverb? @"
          - "HEADLINE $contract (with NAME)? @ !PARTY|END"
          - "$contract with|between .. $be $adverb? @"
          - "$contract $helper* $be @ END|by"
        unless: "$otherKind $contract .. @"
        fallback: true
        relation: false
        find:
          supplier: ["between $named and .. @", "{NAME} 's $inPhrase* $contract .. @"]
          customer: ["with $named .. @", "between .. and $named .. @", "@ .. by|with $named", "{NAME} $contract $helper* @"]
          value: "{MONEY} $inPhrase* $contract .. @"
        needs: [customer]
        confidence: 0.6
        examples:
          - text: The contract with Norda Energy was terminated in May.
            events: [{ action: terminate, customer: Norda Energy }]
      - name: contract-change-noun
        triggers: { extend: $extension, terminate: "termination, cancellation" }
        match: ["contract @", "@ of|to|in $inPhrase* $contract", "notice of @termination for|of|from"]
        unless: ["$otherKind contract @", "@ of|to|in $notAContract"]
        fallback: true
        relation: false
        find:
          supplier: ["@ .. between $named", "HEADLINE $topic ... @", "@ {[owner/NAME]}"]
          customer: ["@ .. with|by|from $named", "@ .. between .. and $named", "{NAME} early? contract? @"]
        needs: [supplier]
        confidence: 0.6
        examples:
          - text: Vell Systems falls on contract termination
            events: [{ action: terminate, supplier: Vell Systems }]
      - name: contract-noun
        triggers: { award: "contract, contracts, order, orders" }
        match:
          - "MONEY +? $inPhrase* @"
          - "@ win|wins|award|awards"
          - "@ worth|valued at? $sum"
          - "HEADLINE on|after|with|despite $det? $inPhrase* @ .. from $det? PARTY"
          - "HEADLINE on|after|with $det? new|big|large|major|export $inPhrase* @"
        unless:
          - "$otherKind @"
          - "@ fight|dispute|book|backlog|that"
          - "@ to #VERB/!$provide"
          - "place~ .. @"
          - "in @"
          - "futures|barrel|settled|lawsuit|entry ... @"
          - "@ ... futures|barrel|settled"
        fallback: true
        relation: false
        find:
          supplier: ["@ to $named", "{NAME} 's $inPhrase* @ with", "HEADLINE $topic ... @"]
          customer: ["@ .. from|with $party", "{ORG} 's? $inPhrase* @"]
          value: "{MONEY} +? $inPhrase* @"
        needs: [supplier]
        confidence: { headline: 0.85, prose: 0.6 }
        examples:
          - text: Vell Systems jumps on $30 million order
            events: [{ action: award, supplier: Vell Systems, value: $30 million }]
          - text: The June futures contract settled at $71.
            events: []
