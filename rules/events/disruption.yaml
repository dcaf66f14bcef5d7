# yaml-language-server: $schema=../schemas/events.json
events:
  - type: disruption
    roles: { subject: parties }
    notNames: "$activity|$stoppage|$incident|restart|force|majeure|maintenance|planned|unplanned|recent"
    unless:
      - "@ $down? $aSite|$anActivity $aboutSite"
      - "@ $det? $modifiers credit|loan|debt|banking facility|facilities"
      - "means|way|ways|push|potential|ability|power|leeway|right|incentive|order|enough|need not? to @"
      - "@ $partOf #NUM? proposed|planned $aSite"
      - "its|their failure|refusal to @"
      - "PROSE START|for|at|of|about @ing"
      - "prevent~|avoid~|avert~|date|timeline for? $det? $modifiers @"
      - "@ up|down|higher|lower|at $roughly* NUMBER percent|%"
    status:
      possible:
        - "$feared of|about|over|for $inPhrase* @"
        - "$det|any|a $inPhrase* @ .. would|could|might"
    rules:
      - name: disruption-force-majeure-lifted
        triggers: { resume: "lift~, end~, remove~, withdraw~, withdrew" }
        match: ["@ of? $det? $modifiers force majeure", "force majeure .. $be $adverb? @"]
        find:
          subject:
            - "@ .. $where $aNamedSite"
            - "majeure .. $where $aNamedSite .. @"
            - "@ .. at|from $det? $sites"
            - "$subject @ of? $det? force"
            - "@ .. on $modifiers {NAME}"
            - "HEADLINE $topic ... @"
        confidence: { headline: 0.9, prose: 0.85 }
        examples:
          - text: Norda Energy lifts force majeure at Tema terminal
            events: [{ action: resume, subject: Tema terminal }]
      - name: disruption-force-majeure
        triggers: { halt: majeure }
        match: "force @"
        unless:
          - "lift~|end~|remove~|withdrew of? $det? $modifiers force @"
          - "whether .. @"
          - "@ .. $be $adverb? lifted"
          - "@ clause|clauses|provision|provisions|event|events"
          - "$quote force @"
        find:
          subject:
            - "@ .. $where $aNamedSite"
            - "@ at $det? $sites"
            - "{$namedSite} $helper* WORD $det? force @"
            - "$subject declare~|invoke~|issue~|announce~|claim~|call~|extend~|impose~|under $det? force @"
            - "{NAME} 's (declaration of)? force @"
            - "@ .. on $modifiers {NAME}"
            - "HEADLINE $topic ... @"
            - "@ ... {NAME} said"
        needs: [subject]
        status:
          denied: "@ $helper* rejected"
          possible: ["may|could|might|consider~|if|threaten~ to? WORD? force @", "START will NAME WORD force @"]
          planned: ["HEADLINE $opening PARTY to WORD force @", "will|(expect~|plan~|set to) WORD force @"]
        confidence: 0.9
        examples:
          - text: Norda Energy has declared force majeure at the Kestrel field.
            events: [{ action: halt, subject: Kestrel field }]
      - name: disruption-of-site
        triggers: { halt: $shut, resume: $restart }
        match:
          - "@ $down? $aSite"
          - "@ $down? $anActivity|$parts $where $aSite"
          - "HEADLINE @shuts in NAME END"
          - "@ $down? $anActivity (to $det? NAME)? (of PARTY)? (to $det? NAME)? through|via $aSite"
        unless:
          - "$det|#JJ|over|of @"
          - "$be $adverb? @ed"
          - "$be $adverb? @shut"
          - "@ in $det"
          - "$activity @ of|at"
          - "to [subject/$site] @ in"
        find:
          subject:
            - "@ $down? $aNamedSite"
            - "@ $down? $anActivity|$parts .. $where $aNamedSite"
            - "@shuts in {NAME} END"
            - "@ $down? $aSite $where $aNamedSite"
            - "$opening $det? {$siteName} $helper* @"
            - "{[subject/$siteName]} @"
            - "@ $down? ($anActivity $where)? $placeOfSite"
            - "@ $down? the|that|this {$oneSite}"
            - "$operator @"
            - "{[subject/NAME]} @ $down? ($anActivity $where)? its|their"
            - "@ $down? ($anActivity $where)? $anySite"
        needs: [subject]
        confidence: 0.75
        examples:
          - text: Norda Energy does not plan to shut the Tema refinery.
            events: [{ action: halt, status: denied, subject: Tema refinery }]
          - text: Norda Energy closed its credit facility.
            events: []
      - name: disruption-site-stops
        triggers: { halt: "$shut, stop~, cease~, explode~, rupture~, trips, tripped, offline", resume: $restart }
        match:
          - "$site $aside* $helper* @ $noObject"
          - "[subject/$site] @ $noObject"
          - "[subject/$site] @ $down? $anActivity|operating|producing"
          - "$activity through|via $aSite to $det? NAME $helper* @ $noObject"
          - "$activity $where $aSite $helper* @ $noObject"
          - "keep~|kept|take~|took|taken|knock~ $aSite ... @offline"
          - "[subject/$activity prep:at|prep:from|prep:through|prep:via|prep:on/$site] @"
        unless:
          - "@disrupt"
          - "@close to|by"
          - "$det|#JJ|$preposition/!to @"
          - "$site @halt|restart|rupture|blockade|blockades"
        find:
          subject:
            - "$activity .. $where $aNamedSite (to $det? NAME)? $helper* @"
            - "$opening $det? ({NAME} and)? {$siteName} $aside* $helper* @"
            - "$sites $facility , which $helper* @"
            - "keep~|kept|take~|took|taken|knock~ $det? {$siteName} ... @offline"
            - "{[subject/$siteName]} @"
            - "{[subject/$activity prep:at|prep:from|prep:through|prep:via|prep:on/$someSite]} @"
            - "{[subject/$site prep:in|prep:near|prep:at/NAME]} @"
            - "{[subject/$someSite]} @"
            - "$anySite $aside* $helper* @"
            - "{[subject/$site nmod:poss/NAME]} @"
        needs: [subject]
        confidence: { headline: 0.85, prose: 0.8 }
        examples:
          - text: The Kestrel pipeline will restart next week.
            events: [{ action: resume, status: planned, subject: Kestrel pipeline }]
      - name: disruption-of-flow
        triggers:
          halt: shut~, halt~, suspend~, stop~, cease~, pause~, interrupt~, cut~, disconnect~, disrupt~, knock~, block~
          resume: restart~, resume~, restore~
        match:
          - "@ $down? $anActivity"
          - "$activity (to $det? NAME)? $helper* @ $noObject"
          - "[subject/$activity] @ $noObject"
          - "@ supplying|delivering|pumping|exporting|shipping|producing|operating"
        unless:
          - "@cut|cuts|cutting|knock|knocks|knocked|knocking !(off|out)|END"
          - "$det @"
          - "$activity @halt|restart|stop"
          - "@ #VBG/!(supplying|delivering|pumping|exporting|shipping|producing|operating|loading|mining|refining)"
          - "@ $modifiers global|world|cash|money"
          - "@disrupt"
          - "@block|blocks !(all|$activity|PROD)"
          - "$activity @block|blocks"
          - "@halt|stop in|to"
          - "not|n't @ed|stop|halt"
        find:
          subject:
            - "@ $down? $anActivity? (to $det? NAME)? at|on|in|from|through|via $aNamedSite"
            - "@ $down? $anActivity at|on $det? $sites/!$time"
            - "@ $down? $det? {$namedSite}"
            - "@ $down? $partOf {$firm} 's $modifiers $activity"
            - "HEADLINE force~ {NAME} to @"
            - "$operator @ $down? $anActivity|#VBG"
            - "@ $down? $anActivity from|in $det? {NAME/$firm}"
            - "@ $down? $det? {$firm} 's? $modifiers $activity"
            - "{$firm} 's? $modifiers $activity (to $det? NAME)? $helper* @"
            - "HEADLINE $opening {NAME} $activity (to NAME)? $helper* @"
            - "$activity at|from $det? {NAME/$firm} (, .. ,)? $helper* @"
            - "@ from|at $sites"
        needs: [subject]
        confidence: { headline: 0.8, prose: 0.7 }
        examples:
          - text: Norda Energy halts gas deliveries
            events: [{ action: halt, subject: Norda Energy }]
          - text: Norda Energy halts share buybacks
            events: []
      - name: disruption-down
        triggers: { halt: "down, out" }
        match:
          - "$siteName $helper* $be|go~|went $adverb? @down END|.|,|since|for|after|on|until|due"
          - "$site $helper* taken|knocked|put? @out of service|action|operation"
          - "take~|took|put~ $aSite @out of service|action|operation"
          - "knock~ @out $aSite"
        find:
          subject:
            - "knock~ @ $aNamedSite"
            - "knock~ @ $aSite in|along|on $det? {NAME/LOC}"
            - "{$siteName} $helper* go~|went|taken|knocked|put? @"
        needs: [subject]
        confidence: 0.75
        examples:
          - text: The Tema refinery has been down since Monday.
            events: [{ action: halt, subject: Tema refinery }]
      - name: disruption-attack
        triggers: { halt: $damage }
        match:
          - "$violence $helper* @ $down? $aSite"
          - "[subject/$violence] @ $down? $aSite"
          - "HEADLINE LOC @s $aSite"
          - "[subject/$site] $be $adverb? @ $down? .. by|in $inPhrase* $violence"
          - "[subject/$site] $be $adverb? @attacked|damaged|blown|bombed|sabotaged"
          - "@attacked|attacking|bombed|damaged|sabotaged $aSite"
          - "@blew|blow|blows up $aSite"
          - "$siteName ($where NAME)? $be $adverb? @attacked|damaged|bombed"
          - "HEADLINE $site @damaged|hit|struck|attacked in|by $inPhrase* $violence"
        unless: "$det @"
        fallback: true
        find:
          subject:
            - "@ $down? $aNamedSite"
            - "@ $down? $placeOfSite"
            - "@ $down? $anySite"
            - "{[subject/$someSite]} @"
            - "{$siteName} ($where NAME)? $helper* @"
        needs: [subject]
        confidence: 0.7
        examples:
          - text: Drones struck the Tema refinery on Monday.
            events: [{ action: halt, subject: Tema refinery }]
      - name: disruption-back
        triggers: { resume: "back, returned, returns, return, restarted, reopened" }
        match:
          - "[subject/$site] @ $inService"
          - "$site $helper* (come~|came|brought)? @back $inService"
          - "$activity $where $aSite $helper* @ to normal"
          - "the @restarted|reopened $aSite"
        fallback: true
        find:
          subject:
            - "the @ {NAME}"
            - "{PARTY/$site} $helper* (come~|came|brought)? @"
            - "{[subject/$someSite]} @"
            - "{[subject/NAME]} @"
        needs: [subject]
        confidence: 0.75
        examples:
          - text: The Kestrel field is back online.
            events: [{ action: resume, subject: Kestrel field }]
      - name: disruption-noun
        triggers: { halt: "$stoppage, $incident", resume: "restart, resumption, reopening" }
        match:
          - "$someSite 's? (planned|unplanned|maintenance|temporary|$activity)* @"
          - "HEADLINE $site (planned|unplanned|maintenance|temporary|$activity)* @"
          - "$facility @ in|at"
          - "@ $down? (and $incident)? (in|on|last $time NUMBER?)? (that? $helper* occur~|reported|(break~|broke
            out)|erupt~)? at|on|in|of|against $aSite"
          - "@ of|in|to $anActivity|service $where $aSite"
          - "@ of|in|to $anActivity from $det? $firm"
          - "[subject/$site] suffer~|sustain~|catch~|caught|experience~|undergo~|near~ $det? $modifiers @"
          - "$site $helper* on @fire|strike"
          - "$site $helper* hit|shut|halted by $det? $modifiers @"
          - "NAME suffer~|sustain~ $det? $modifiers @outage"
          - "$siteName near~ $modifiers @restart"
          - "NAME/(ORG|$namedSite) @outage"
          - "@outage|outages|shutdown|shutdowns|stoppage|stoppages at|in $det? NAME"
          - "HEADLINE NAME/ORG $activity @halt|restart|suspension|stoppage|shutdown"
          - "NAME/ORG @strike HEADLINE"
          - "@strike|walkout at NAME/ORG"
        unless: "government|power|electricity|internet|service|air|drone|missile @ !($where $aSite)|END"
        fallback: true
        find:
          subject:
            - "{$siteName} 's? (planned|unplanned|maintenance|temporary|$activity)* @"
            - "{$siteName} $helper* hit|shut|halted by $det? $modifiers @"
            - "@ .. $where $aNamedSite"
            - "$subject suffer~|sustain~|catch~|caught|experience~|undergo~|near~|($be on) $det? $modifiers @"
            - "@ in|at the? $sites/$firm"
            - "@ of|in|to $anActivity from $det? {NAME/$firm}"
            - "$subject went|go~|$be on @strike"
            - "@ .. $where $placeOfSite"
            - "@ .. $where $anySite"
            - "{NAME/$firm} $activity? @"
            - "a|an {PARTY/$site} @explosion|fire|blast|rupture|attack"
        needs: [subject]
        status:
          planned: "near~|approach~|delay~|postpone~|planned|scheduled|plans|(to|will undergo|begin) $det? $modifiers @"
        confidence: 0.75
        examples:
          - text: A fire broke out at the Tema refinery.
            events: [{ action: halt, subject: Tema refinery }]
