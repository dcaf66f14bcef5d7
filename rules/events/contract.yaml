# yaml-language-server: $schema=../schemas/events.json
words:
  win: win~, won, secure~, bag~, land~, nab~, clinch~, snag~, scoop~, grab~, receive~, get~, got, obtain~, book~, net~,
    score~, gain~, earn~, capture~, snap~, pick~, hook~, garner~, notch~
  sign: sign~, ink~, seal~, conclude~, finalise~, finalize~, enter~, execute~, strike~, struck, reach~, agree~, pen~
  extend: extend~, renew~, expand~, prolong~, amend~, modify~, renegotiate~
  terminate: terminate~, cancel~, scrap~, end~, axe~, rescind~, revoke~, annul~, void~, ditch~, suspend~
  extension: extension, extensions, renewal, renewals, modification, amendment, revision
  # These make an agreement or a deal one for goods or services.
  supplyKind: supply, offtake, off-take, sales, sale, purchase, service, services, charter, drilling, rig, construction,
    maintenance, distribution, transportation, transport, transit, manufacturing, fabrication, procurement, outsourcing,
    framework, frame, lng, gas, oil, crude, fuel, power, export, import, delivery, epc, epci, tolling, shipping, coal, arms,
    regasification, liquefaction, engineering, jet, aircraft, plane, submarine
  provide: supply~, provide~, deliver~, sell~, build~, export~, ship~, install~, construct~, manufacture~, drill~, equip~,
    transport~, move~, haul~
  procure: buy~, purchase~, import~, procure~, charter~, source~, offtake
  # These make a contract or an order something else.
  otherKind: futures, future, forward, option, options, call, put, derivative, derivatives, swap, benchmark, month, brent,
    wti, employment, labor, labour, union, wage, collective, bargaining, social, marriage, liquidity, smart, court,
    executive, restraining, seizure, evacuation, gag, interim, stay, cease, desist, protective, regulatory, emergency,
    merger, share, stock, asset, loan, credit, sharing, cut, nuclear, trade, peace, ceasefire, tentative, playing, coaching,
    factory, industrial, durable, consent, detention, arrest
  labour: union, unions, workers, uaw, teachers, pilots, employees, nurses, players, player, coach, manager, striker,
    midfielder, defender, goalkeeper, quarterback, steelworkers, ceo, staff, teamsters, boss
  # Parties that buy the services of the trade, and seldom sell them.
  buyer: army, navy, air force, pentagon, nasa, ministry, government, govt, council, department, authority, agency, city,
    airways, airlines, airline, air, railways, emirates, tso, utility, county, state, military, police
  oilCompany: Equinor, Statoil, Shell, BP, Total, TotalEnergies, Eni, Chevron, Exxon, ExxonMobil, Exxon Mobil, Petrobras,
    ConocoPhillips, Aramco, ADNOC, QatarEnergy, Petronas, Pemex, Woodside, Santos, Repsol, OMV, ONGC, CNOOC, PTTEP, Inpex,
    Sonatrach, Harbour Energy, Aker BP, Vår Energi, Var Energi, Petroleum, Oil, E&P, Exploration
  contractor: drilling, offshore, subsea, services, engineering, construction, solutions, technologies, systems, marine,
    shipyard, shipbuilding, contractors, Saipem, TechnipFMC, Subsea7, SLB, Halliburton, Baker Hughes, Transocean, Valaris,
    Seadrill, Boeing, Airbus, Embraer
  works: rig, drilling, drillship, jackup, jack-up, maintenance, construction, epc, epci, epcc, feed, engineering, subsea,
    services, service, vessel, charter, seismic, fpso, installation

patterns:
  agreement: "deal|deals|agreement|agreements|pact|accord|spa"
  contract:
    - "contract|contracts|subcontract|order|orders|pre-order|preorder|tender|ppa"
    - "$supplyKind ($supplyKind|and|-|term|cooperation)* $agreement"
    - "$agreement with $det? PARTY (and $det? PARTY)? for $inPhrase* contract"
    - "$agreement (in|on|last WORD)? (with $det? $inPhrase*)? (for NAME)? to supply|provide|deliver|export|ship"
    - "$agreement (in|on|last WORD)? (with $det? $inPhrase*)? to supply|deliver|sell|$procure $roughly* (MONEY of|worth of?)? $inPhrase? $inPhrase? $inPhrase? PROD|NUMBER|$supplyKind"
    - "letter of award|intent | call - off | work scope"
    - "$agreement (with $det? PARTY $bracket?)? for|on $inPhrase? $inPhrase? $inPhrase? supply|supplies|offtake|sale|purchase|delivery|deliveries"
  # A verb's object, as far as the noun that makes it a contract.
  aContract: "(into|on|up|to)? $roughly* (MONEY +? in|of|worth? of?)? $inPhrase* $contract"
  notAContract:
    - "$inPhrase* $otherKind -? $supplyKind? contract|contracts|order|orders|$agreement"
    - "$inPhrase* contract|contracts|order|orders talks|negotiations|worker|workers|dispute|price|prices|book|backlog|terms|manufacturing|research|law|of"
    - "$inPhrase* in order"
    - "$inPhrase* order|orders to|that|requiring|banning|blocking|against|barring !$provide"
    - "$inPhrase* order|orders from|by $det? PARTY/(court|judge|regulator|regulators|president|commission)"
    - "$inPhrase* $contract .. to|for $procure|sell|(sale of) $inPhrase* business|unit|assets|company"
    - "an order #VBG|END|.|,|on|like"
    - "$inPhrase* $contract to acquire"
    - "$inPhrase* order|orders from|by $det? $inPhrase* court|tribunal"
    - "$det? PER 's contract"
    - "his|her contract"
    - "$det? exploration (and production)? contracts"
    - "$inPhrase* increased|higher|lower|fewer|more orders"
  job: "deal|deals|job|jobs|gig|work|project|projects|award|awards|scope|assignment"
  party: "$det? {PARTY}"
  named: "$det? {NAME}"
  # A customer named before the noun: "wins Navy contract".
  nameInPhrase: "$inPhrase* {$buyingName} $inPhrase* $contract"
  buyingName: "ORG/!($works|idiq|$agreement) | NAME/$buyer | $buyer"
  # The other party, straight after the contract or after what it is for.
  withWhom: "$bracket? ((for|of|worth|in|on|to) .. ..)? with $det? {NAME}"
  forWhom:
    - "$provide $party with"
    - "supply|sell $det? {NAME} ,|.|END|NUMBER"
    - "$provide .. to|for $det? {NAME/(ORG|LOC)}"
    - "for $det? {ORG} 's|END|in|at|,|;|.|project|projects"
    - "to support|serve $det? {NAME/ORG}"
  buying: "to|for $det? $procure"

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
      - "[subject/(PER|i|we|you|he|she)] @"
      - "@ $inPhrase* $contract|$agreement .. to|for $procure|sell|(the sale of) .. stake|stakes|shares|interest|acres"
      - "opposed|idea|competition|obligation|right|way to @"
      - "@ $aContract with $det? PARTY/$labour"
    status:
      actual: ["agrees|agreed to @"]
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
        unless: ["@ $notAContract"]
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
        unless: ["$be $adverb? @", "@ $notAContract", "@ $aContract .. by NAME", "@awarded $aContract .. to $provide|#VERB", "contract @"]
        find:
          customer: "$subject @"
          supplier: ["@ $aContract .. to $det? (NUMBER WORD* -? owned)? {NAME}", "@ {NAME} $inPhrase* $contract|$job"]
        needs: [customer]
        confidence: 0.85
      - name: contract-given-passive
        triggers: { award: "awarded, went, goes, given" }
        match: ["contract|contracts|order|orders|tender .. @ (by $det? NAME)? to $det? NAME"]
        find:
          supplier: "@ .. to $named"
          customer: ["@ .. by $named", "{NAME} 's $inPhrase* contract|contracts .. @"]
          value: ["{MONEY} $inPhrase* contract|contracts|order .. @", "worth $sum .. @"]
        confidence: 0.85
      - name: contract-won
        triggers: { award: "$win, awarded" }
        match:
          - "@ $aContract"
          - "@ by $det? PARTY $aContract"
          - "@awarded (NAME 's)? $inPhrase* project|projects|work"
          - "@awarded $roughly* MONEY to|for $provide|support"
        unless: ["@ $notAContract", "$det|previously|originally|contract|order @", "PROSE !($be|$adverb) $adverb? @awarded", "@ $inPhrase* ,|on|$headlineVerbs new? $contract END"]
        find: *won
        needs: [supplier]
        confidence: 0.95
      - name: contract-work-won
        triggers: { award: "wins, lands, bags, secures, scores, nabs, clinches, scoops, snags, books, gets" }
        match:
          - "HEADLINE NAME @ $inPhrase* $works|$provide|$supplyKind|MONEY $inPhrase* $job"
          - "HEADLINE ORG $works? @wins|lands|bags|scores|secures|nabs $inPhrase* deal|deals|job|gig|work"
        unless: ["@ $notAContract", "LOC|PER @", "@ $inPhrase* financing|funding|loan|debt|bailout|refinancing|approval|nod"]
        find:
          supplier: "$subject @"
          customer: "@ $inPhrase* $job (.. from|with) $named"
        needs: [supplier]
        confidence: 0.8
      - name: contract-option-taken
        triggers: { extend: "exercise~, declare~" }
        match: "@ $inPhrase* option|options on|for|to .. $works|$contract|$extend"
        relation: false
        find:
          customer: "$subject @"
          supplier: "@ .. with|on|for $det? {ORG}"
        confidence: 0.75
      - name: contract-order-placed
        triggers: { award: "place~, make~, made, firm~, consider~, mull~, weigh~, announce~, confirm~, revive~" }
        match:
          - "@ up? $inPhrase* order|orders with|for|worth|at"
          - "@place|places|placed|placing $inPhrase* order|orders"
        unless: ["@ $notAContract", "@ $inPhrase* order|orders .. from", "!$buyer @announces|announce|announced|confirms !($inPhrase* order for #NUM $inPhrase* ORG)"]
        find:
          customer: ["$subject @", "HEADLINE $topic ... @"]
          supplier: ["@ .. with|at $named", "@ .. for .. {ORG}", "@ $inPhrase* {ORG} order"]
        status: { possible: "@considers|considering|mulls|weighs|weighing" }
        confidence: 0.85
      - name: contract-ordered
        triggers: { award: "order, orders, ordered" }
        match: ["NAME $helper* @ $roughly* #NUM $inPhrase* from NAME", "NAME $helper* @ $roughly* #NUM more? ORG"]
        find:
          customer: "$subject @"
          supplier: ["@ .. from $named", "@ $roughly* #NUM more? {ORG}"]
        confidence: 0.85
      - name: contract-hired
        triggers: { award: "contracts, contracted, hires, hired, selects, selected, taps, tapped, picks, picked, chooses, chose, chosen, appoints, appointed" }
        match:
          - "NAME $adverb? $have? @ $det? NAME $bracket? (to $provide | to #VERB HEADLINE | to design|develop|operate|conduct|carry | for | as .. supplier|contractor|provider)"
        unless: ["@ $det? PARTY/PER", "@ .. advise|adviser|advisers|advisor|ipo|sale|review|explore|lead|head|ceo|chief|board|post|role|job|seat|president|director|chairman|coach|manager|team|squad|award"]
        find:
          customer: "$subject @"
          supplier: "@ $named"
        confidence: 0.8
      - name: contract-hired-passive
        triggers: { award: "contracted, hired, selected, tapped, picked, chosen, appointed" }
        match:
          - "@ by $det? NAME $bracket? (to $provide | for | as .. supplier|contractor|provider)"
          - "ORG $helper* @ to $provide"
        unless: ["PER $helper* @"]
        find: *won
        needs: [supplier]
        confidence: 0.8
      - name: contract-signed-to-buy
        triggers: &dealings { award: "$sign, announce~", extend: $extend, terminate: $terminate }
        match:
          - "@ $aContract .. $buying"
          - "@ $inPhrase* $agreement .. to $procure $roughly* (MONEY of|worth of?)? $inPhrase? $inPhrase? $inPhrase? PROD|NUMBER|$supplyKind"
        unless: ["@ $notAContract", "NAME and $det? NAME $helper* @"]
        find:
          customer: "$subject @"
          supplier: ["@ .. $contract|$agreement (in|on|last WORD)? with|from $party", "@ $aContract .. from $named", "@ $aContract $withWhom"]
        needs: [customer]
        confidence: 0.85
      - name: contract-signed-to-supply
        triggers: *dealings
        match:
          - "@ $aContract .. to $provide"
          - "@ $inPhrase* $agreement .. to supply|provide|deliver|export|ship"
          - "@ $inPhrase* $agreement .. to sell $roughly* (MONEY of|worth of?)? $inPhrase? $inPhrase? $inPhrase? PROD|NUMBER|$supplyKind"
        unless: ["@ $notAContract", "NAME and $det? NAME $helper* @", "$oilCompany|$buyer $helper* @ $aContract with .. to build|provide|drill|install|construct"]
        find:
          supplier: ["@ .. for {NAME} to $provide", "$subject @"]
          customer: ["@ .. $contract|$agreement (in|on|last WORD)? with $party", "@ ... $forWhom", "@ $aContract $withWhom"]
        needs: [supplier]
        confidence: 0.85
      - name: contract-signed-by-buyer
        triggers: *dealings
        match:
          - "$buyer $aside* $helper* @ $aContract"
          - "@ $inPhrase* !(and|&|power) purchase|procurement|import $agreement"
          - "@cancels|cancelled|canceled|scraps|scrapped|cancel $inPhrase* order|orders"
          - "gas|electric|power|utilities $aside* $helper* @ $inPhrase* lng $aContract with"
          - "$oilCompany (and its partners)? $aside* $helper* @ $inPhrase* $works $aContract"
          - "$oilCompany (and its partners)? $aside* $helper* @ $aContract .. projects|$works"
          - "!$contractor $helper* @ $aContract .. with $det? PARTY/$contractor"
          - "!$contractor $helper* @ $inPhrase* rig contract for"
          - "@ $aContract with $det? $inPhrase* vendor|supplier|contractor|provider"
        unless: ["@ $notAContract", "NAME and $det? NAME $helper* @"]
        relation: false
        find:
          customer: ["{NAME} and its partners $helper* @", "$subject @"]
          supplier: ["@ .. $contract|$agreement with $party", "@ $aContract $withWhom", "@ $aContract for {ORG}", "@ {ORG} $aContract"]
        needs: [customer]
        confidence: 0.75
      - name: contract-signed-jointly
        triggers: *dealings
        match: ["NAME and|, $det? NAME $helper* @ $aContract"]
        unless: ["@ $notAContract", "@ $aContract with", "PER $helper* @"]
        relation: false
        find:
          supplier: ["@ ... for|see|whereby {NAME} to|would|will? $provide", "{NAME/$contractor} $helper* @", "{NAME} and|, $det? NAME $helper* @"]
          customer: ["@ ... $forWhom", "{NAME} $helper* @", "{NAME} and|, $det? NAME $helper* @"]
        confidence: 0.7
      - name: contract-signed
        triggers: *dealings
        match: ["@ $aContract"]
        unless: ["@ $notAContract", "@ the contract in|on|last", "$det|previously|of|for @", "@ $inPhrase* termination|cancellation", "@ $inPhrase* #VERB contracts END"]
        relation: false
        find:
          supplier: "$subject @"
          customer: ["@ .. $contract|$agreement with|from $party", "@ $aContract $withWhom", "@ $nameInPhrase", "@ ... $forWhom"]
        needs: [supplier]
        confidence: 0.8
      - name: contract-under
        triggers: { award: "agreed, agrees" }
        match: "@ to supply|provide|deliver|sell ... under|in $det $inPhrase* contract|$agreement"
        find:
          supplier: "$subject @"
          customer: "@ to $forWhom"
        needs: [supplier]
        confidence: 0.8
      - name: contract-lost
        triggers: { terminate: "lose~, lost, stripped" }
        match: ["@ of? $aContract"]
        unless: ["@ $notAContract", "@ $inPhrase* bid|race|out"]
        find: *won
        needs: [supplier]
        confidence: 0.8
      - name: contract-ended-passive
        triggers:
          terminate: terminated, cancelled, canceled, scrapped, rescinded, revoked
          extend: extended, renewed
          award: signed, inked, concluded, finalised, finalized, awarded
        match: ["[subject/$contract] $be $adverb? @", "HEADLINE $contract (with NAME)? @ !PARTY|END", "$contract with|between .. $be $adverb? @"]
        unless: ["$otherKind $contract .. @"]
        fallback: true
        relation: false
        find:
          supplier: ["between $named and .. @", "{NAME} 's $inPhrase* $contract .. @"]
          customer: ["with $named .. @", "between .. and $named .. @", "@ .. by|with $named"]
          value: "{MONEY} $inPhrase* $contract .. @"
        needs: [customer]
        confidence: 0.7
      - name: contract-change-noun
        triggers: { extend: $extension, terminate: "termination, cancellation" }
        match: ["contract @", "@ of|to|in $inPhrase* $contract"]
        unless: ["$otherKind contract @", "@ of|to|in $notAContract"]
        fallback: true
        relation: false
        find:
          supplier: ["@ .. between $named", "HEADLINE $topic ... @", "@ {[owner/NAME]}"]
          customer: ["@ .. with|by|from $named", "@ .. between .. and $named", "{NAME} early? contract? @"]
        needs: [supplier]
        confidence: 0.7
      - name: contract-noun
        triggers: { award: "contract, contracts, order, orders" }
        match:
          - "MONEY +? $inPhrase* @"
          - "@ win|wins|award|awards"
          - "@ worth|valued at? $sum"
          - "HEADLINE on|after|with|despite $det? $inPhrase* @ .. from $det? PARTY"
          - "HEADLINE on|after $det? new|big|large|major|export $inPhrase* @"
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
        confidence: 0.7
