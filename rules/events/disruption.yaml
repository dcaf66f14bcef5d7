# yaml-language-server: $schema=../schemas/events.json
words:
  units: compressor station, pumping station, power station, crude unit, crude units, distillation unit, processing unit,
    gasoline unit, production line, lng train, tank farm, ship channel, oil wells, gas wells, export route
  activity: production, output, operations, exports, flows, flow, supplies, supply, deliveries, shipments, loadings,
    loading, delivery, pumping, transit, refining, mining
  shut: shut~, halt~, suspend~, idle~, close~, shutter~, disrupt~, blockade~, blocked, mothball~, paralyse~, paralyze~,
    cripple~
  restart: restart~, resume~, reopen~
  damage: attack~, hit~, strike~, struck, bomb~, damage~, destroy~, sabotage~, blow~, blew, blown, dynamite~, rock~
  incident: fire, fires, blaze, explosion, explosions, blast, blasts, attack, attacks, strike, strikes, walkout, sabotage,
    rupture, blockade, blockades, cyberattack, airstrike, airstrikes
  stoppage: outage, outages, shutdown, shutdowns, closure, closures, stoppage, stoppages, halt, suspension, disruption,
    disruptions, cutoff, interruption, shutting
  violence: drone, drones, missile, missiles, rebels, militants, saboteurs, attackers, gunmen, forces, explosion, blast,
    fire, strike, strikes, attack, attacks, bomb, rocket, rockets, helicopters, jets, terrorists, hurricane, storm, quake
  # After a site or an activity, these show that it is only a describing word.
  aboutSite: company, operator, workers, deal, project, projects, talks, plan, plans, sale, construction, permit, cut, cuts,
    growth, data, capacity, expansion, chain, chains, contract, contracts, agreement, curbs, quota, quotas, target

patterns:
  namedSite: "REF|PIPE|TERM|OFI"
  site: "$namedSite|$facility|$units | NAME/lng | strait|port of WORD"
  # Past a size or a part: "two of its", "some 200,000 bpd of".
  partOf: "((#NUM|some|all|most|part|parts|much|half) of)? $det**"
  modifiers: "(NUMBER ,? | WORD - WORD -? | $bracket | and #NOUN | !(,|and|or|#VBZ|#VBD|$preposition|$subordinator|$be|$have|$modal|;|:|$det|#PRP))*"
  aSite: "$partOf $modifiers $site"
  anActivity: "$partOf ($roughly* NUMBER $modifiers (per|a day)? $bracket? of)? $det? $modifiers $activity"
  sites: "({NAME} , $det?)** {NAME} ,? and $det? {NAME} | {NAME}"
  siteName: "$namedSite|NAME/$site"
  aNamedSite:
    - "$partOf $modifiers ({NAME} ,)** {NAME} ,? and $det? {$siteName}"
    - "$partOf $modifiers {$namedSite} ((,|and) $det? {$namedSite})**"
    - "$partOf $modifiers {NAME/$site}"
    - "the NUMBER ... {$namedSite}"
  # An unnamed site stands for its place.
  placeOfSite: "$aSite in|near|at|outside $det? {NAME/(LOC|$namedSite)}"
  # In prose, "old plants" and "some fields" are talk of the trade, and no event.
  anySite: "a|an|the|this|that {PARTY/$oneSite} | #NUM {PARTY/$site} | HEADLINE $partOf {PARTY/$site}"
  someSite: "NAME/$site | a|an|the|this|that PARTY/$oneSite | $namedSite"
  oneSite: "refinery|plant|pipeline|terminal|port|field|oilfield|platform|facility|depot|mine|smelter|station|factory"
  where: "at|on|in|from|through|via|of|along|against"
  down: "down|in|off|up|out"
  firm: "ORG|LOC|$namedSite"
  operator:
    - "$opening $det? ({NAME/$firm} and)? {NAME/$firm} $aside* $helper*"
    - "HEADLINE $opening {NAME} $helper*"
    - "HEADLINE START {NAME} #VERB .. ,"
    - "{[subject/(ORG|$namedSite|it|company)]}"
    - "{[subject/LOC]} $control to?"
  inService: "online|onstream|(on line|stream)|(in|to|into full? service|operation|production|gear)"
  # A verb with no object.
  noObject: "$down? (END|$activity|$time|$adverb|$preposition|$subordinator|and|#PUNCT|#ADV)"
  feared: "risk|risks|threat|threats|fear|fears|concern|concerns|worries|event|case|possibility|chance|prospect|potential"

events:
  - type: disruption
    roles: { subject: parties }
    notNames: "$activity|$stoppage|$incident|restart|force|majeure|maintenance|planned|unplanned|recent"
    unless:
      - "@ $down? $aSite|$anActivity $aboutSite"
      - "@ $det? $modifiers credit|loan|debt|banking facility|facilities"
      - "means|way|ways|push|potential|ability|power|leeway|right|incentive|order|enough|need not? to @"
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
        confidence: 0.9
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
          possible: ["may|could|might|consider~|if|threaten~ to? WORD? force @", "START will NAME WORD force @"]
          planned: ["HEADLINE $opening PARTY to WORD force @", "will|(expect~|plan~|set to) WORD force @"]
        confidence: 0.9
      - name: disruption-of-site
        triggers: { halt: $shut, resume: $restart }
        match: ["@ $down? $aSite", "@ $down? $anActivity $where $aSite", "@ $down? $anActivity (to $det? NAME)? (of PARTY)? (to $det? NAME)? through|via $aSite"]
        unless: ["$det|#JJ|over|of @", "$be $adverb? @ed", "$be $adverb? @shut", "@ in $det", "$activity @ of|at", "to [subject/$site] @ in"]
        find:
          subject:
            - "@ $down? $aNamedSite"
            - "@ $down? $anActivity .. $where $aNamedSite"
            - "@ $down? $aSite $where $aNamedSite"
            - "$opening $det? {$siteName} $helper* @"
            - "{[subject/$siteName]} @"
            - "@ $down? ($anActivity $where)? $placeOfSite"
            - "@ $down? the|that|this {$oneSite}"
            - "$operator @"
            - "{[subject/NAME]} @ $down? ($anActivity $where)? its|their"
            - "@ $down? ($anActivity $where)? $anySite"
        needs: [subject]
        confidence: 0.85
      - name: disruption-site-stops
        triggers: { halt: "$shut, stop~, cease~, explode~, rupture~, offline", resume: $restart }
        match:
          - "$site $aside* $helper* @ $noObject"
          - "[subject/$site] @ $noObject"
          - "[subject/$site] @ $down? $anActivity|operating|producing"
          - "$activity through|via $aSite to $det? NAME $helper* @ $noObject"
          - "$activity $where $aSite $helper* @ $noObject"
          - "keep~|kept|take~|took|taken|knock~ $aSite ... @offline"
          - "[subject/$activity prep:at|prep:from|prep:through|prep:via|prep:on/$site] @"
        unless: ["@close to|by", "$det|#JJ|$preposition/!to @", "$site @halt|restart|rupture|blockade|blockades"]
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
        confidence: 0.85
      - name: disruption-of-flow
        triggers:
          halt: shut~, halt~, suspend~, stop~, cease~, interrupt~, cut~, disconnect~, disrupt~, knock~, block~
          resume: restart~, resume~, restore~
        match:
          - "@ $down? $anActivity"
          - "$activity $helper* @ $noObject"
          - "[subject/$activity] @ $noObject"
          - "@ supplying|delivering|pumping|exporting|shipping|producing|operating"
        unless: ["@cut|cuts|cutting|knock|knocks|knocked|knocking !(off|out)|END", "$det @", "$activity @halt|restart|stop", "@ #VBG/!(supplying|delivering|pumping|exporting|shipping|producing|operating|loading|mining|refining)", "@ $modifiers global|world|cash|money", "@disrupt", "@block|blocks !(all|$activity|PROD)", "$activity @block|blocks", "@halt|stop in|to", "not|n't @ed|stop|halt"]
        find:
          subject:
            - "@ $down? $anActivity? (to $det? NAME)? at|on|in|from|through|via $aNamedSite"
            - "@ $down? $anActivity at|on $det? $sites/!$time"
            - "@ $down? $det? {$namedSite}"
            - "$operator @ $down? $anActivity|#VBG"
            - "@ $down? $anActivity from|in $det? {NAME/$firm}"
            - "@ $down? $det? {$firm} 's? $modifiers $activity"
            - "{$firm} 's? $modifiers $activity $helper* @"
            - "HEADLINE $opening {NAME} $activity $helper* @"
            - "$activity at|from $det? {NAME/$firm} (, .. ,)? $helper* @"
            - "@ from|at $sites"
        needs: [subject]
        confidence: 0.75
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
        unless: "$det @"
        fallback: true
        find:
          subject: ["@ $down? $aNamedSite", "@ $down? $placeOfSite", "@ $down? $anySite", "{[subject/$someSite]} @", "{$siteName} ($where NAME)? $be $adverb? @"]
        needs: [subject]
        confidence: 0.8
      - name: disruption-back
        triggers: { resume: "back, returned, returns, return, restarted, reopened" }
        match:
          - "[subject/$site] @ $inService"
          - "$site $helper* (come~|came|brought)? @back $inService"
          - "the @restarted|reopened $aSite"
        fallback: true
        find:
          subject: ["the @ {NAME}", "{PARTY/$site} $helper* (come~|came|brought)? @", "{[subject]} @"]
        needs: [subject]
        confidence: 0.75
      - name: disruption-noun
        triggers: { halt: "$stoppage, $incident", resume: "restart, resumption, reopening" }
        match:
          - "$someSite 's? (planned|unplanned|maintenance|temporary|$activity)* @"
          - "HEADLINE $site (planned|unplanned|maintenance|temporary|$activity)* @"
          - "$facility @ in|at"
          - "@ $down? (and $incident)? (in|on|last $time NUMBER?)? (that? $helper* occur~|reported|(break~|broke out)|erupt~)? at|on|in|of|against $aSite"
          - "@ of|in|to $anActivity|service $where $aSite"
          - "@ of|in|to $anActivity from $det? $firm"
          - "[subject/$site] suffer~|sustain~|catch~|caught|experience~|near~ $modifiers @"
          - "$site $helper* on @fire|strike"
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
            - "@ .. $where $aNamedSite"
            - "$subject suffer~|sustain~|catch~|caught|experience~|near~|($be on) $det? $modifiers @"
            - "@ in|at the? $sites/$firm"
            - "@ of|in|to $anActivity from $det? {NAME/$firm}"
            - "$subject went|go~|$be on @strike"
            - "@ .. $where $placeOfSite"
            - "@ .. $where $anySite"
            - "{NAME/$firm} $activity? @"
            - "a|an {PARTY/$site} @explosion|fire|blast|rupture|attack"
        needs: [subject]
        status:
          planned: "near~|approach~|delay~|postpone~|planned|scheduled|plans $det? $modifiers @"
        confidence: 0.75
