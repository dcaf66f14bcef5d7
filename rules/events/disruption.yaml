# yaml-language-server: $schema=../schemas/events.json
words:
  facility: refinery, refineries, plant, plants, pipeline, pipelines, line, terminal, terminals, port, ports, field, fields,
    oilfield, oilfields, gasfield, platform, platforms, facility, facilities, depot, depots, complex, mine, mines, smelter,
    smelters, mill, mills, factory, factories, reactor, reactors, fpso, rig, rigs, wells, upgrader, cracker, hydrocracker,
    coker, cdu, fcc, hub, canal, strait, waterway, channel, compressor station, pumping station, power station,
    crude unit, crude units, distillation unit, processing unit, gasoline unit, lng train, tank farm, shipyard, lng
  activity: production, output, operations, operation, exports, export, flows, flow, supplies, supply, deliveries,
    shipments, loadings, loading, pumping, transit, refining, processing, mining, drilling
  shut: shut~, halt~, suspend~, idle~, stop~, close~, shutter~, cease~, disrupt~, interrupt~, block~, blockade~, mothball~,
    paralyse~, paralyze~, cripple~
  restart: restart~, resume~, reopen~, restore~
  damage: attack~, hit~, strike~, struck, bomb~, damage~, destroy~, sabotage~, blow~, blew, blown, dynamite~, rock~
  incident: fire, fires, blaze, explosion, explosions, blast, blasts, attack, attacks, strike, strikes, walkout, sabotage,
    rupture, blockade, blockades, cyberattack, airstrike, airstrikes
  stoppage: outage, outages, shutdown, shutdowns, closure, closures, stoppage, stoppages, halt, suspension, disruption,
    disruptions, cutoff, interruption, shutting
  violence: drone, drones, missile, missiles, rebels, militants, saboteurs, attackers, gunmen, forces, explosion, blast,
    fire, strike, strikes, attack, attacks, bomb, rocket, rockets, helicopters, jets, terrorists, hurricane, storm, quake

patterns:
  site: "REF|PIPE|TERM|OFI|$facility"
  namedSite: "REF|PIPE|TERM|OFI"
  # Past a size or a part: "two of its", "the 200,000 bpd".
  partOf: "((#NUM|some|all|most|part|parts|much|half) of)? $det*"
  aSite: "$partOf $inPhrase* $site"
  anActivity: "$partOf (NUMBER $inPhrase* of)? $inPhrase* $activity"
  sites: "({NAME} , $det?)* {NAME} ,? and $det? {NAME} | {NAME}"
  aNamedSite: "$partOf $inPhrase* {$namedSite} ((,|and) $det? {$namedSite})* | $partOf ({NAME} ,)* ({NAME} and)? {NAME/$site}"
  where: "at|on|in|from|through|via|of|to|along|against"
  down: "down|in|off|up|out"

events:
  - type: disruption
    roles: { subject: parties }
    notNames: "$activity|$stoppage|$incident|restart|force|majeure|maintenance|planned|unplanned|recent"
    unless: ["@ $inPhrase* $site|$activity company|operator|workers|deal|project|talks|plan|plans|sale|construction|permit|cut|cuts|growth|data|capacity"]
    status:
      possible: ["risk|risks|threat|threats|fear|fears|concern|concerns|worries|event|case|possibility of|about|over $inPhrase* @"]
    rules:
      - name: disruption-force-majeure-lifted
        triggers: { resume: "lift~, end~, remove~, withdraw~, withdrew" }
        match: ["@ of? $det? force majeure", "force majeure .. $be $adverb? @"]
        find:
          subject: ["@ .. $where $aNamedSite", "majeure .. $where $aNamedSite .. @", "$subject @ of? $det? force", "@ .. on $inPhrase* {NAME}", "$topic ... @"]
        confidence: 0.9
      - name: disruption-force-majeure
        triggers: { halt: majeure }
        match: ["force @"]
        unless: ["lift~|end~|remove~|withdrew of? $det? force @", "@ .. $be $adverb? lifted", "@ clause|clauses|provision|provisions|event|events", "$quote force @"]
        find:
          subject:
            - "@ .. $where $aNamedSite"
            - "@ at $det? $sites"
            - "{$namedSite} $helper* WORD $det? force @"
            - "$subject declare~|invoke~|issue~|announce~|claim~|call~|extend~|impose~|under $det? force @"
            - "{NAME} 's (declaration of)? force @"
            - "@ .. on $inPhrase* {NAME}"
            - "$topic ... @"
            - "@ ... {NAME} said"
        needs: [subject]
        status:
          possible: ["may|could|might|consider~|if|threaten~ $inPhrase? $inPhrase? force @", "START will NAME WORD force @"]
          planned: ["HEADLINE START NAME to WORD force @", "will WORD force @"]
          actual: "@"
        confidence: 0.9
      - name: disruption-of-site
        triggers: { halt: $shut, resume: $restart }
        match: ["@ $down? $aSite", "@ $down? $anActivity .. $where $aSite"]
        unless: ["$det @", "$be $adverb? @ed", "@close to", "@ in $det", "@block", "@stop at", "@ $inPhrase* bottom|credit|product|phone line"]
        find:
          subject:
            - "@ $down? $aNamedSite"
            - "@ $down? $anActivity .. $where $aNamedSite"
            - "@ $down? $inPhrase* $facility .. at|in|of $det? {$namedSite}"
            - "@ $down? $partOf {[obj/NAME]}"
            - "{[subject/NAME]} @"
            - "$opening $det? {NAME} $helper* @"
            - "@ $down? $inPhrase* $facility in|at|near $det? {NAME}"
            - "$subject @ $down? its|their"
            - "@ .. $det? {PARTY/$site}"
        needs: [subject]
        confidence: 0.85
      - name: disruption-site-stops
        triggers: { halt: "$shut, explode~, rupture~, offline, idled", resume: $restart }
        match:
          - "$site $aside* $helper* @ $down? !PARTY|END|$activity|$time"
          - "[subject/$site] @ $down? !PARTY|END|$activity|$time"
          - "[subject/$site] $be $adverb|held|taken? @offline"
          - "$activity $where $aSite .. $helper* @ !PARTY|END"
          - "[subject/$activity prep:at|prep:from|prep:through|prep:via|prep:on/$site] @"
        unless: ["@close", "@block", "@blocks", "@stop !$activity", "$be $adverb? @restored to"]
        find:
          subject:
            - "$sites/$site $aside* $helper* @"
            - "{[subject/$namedSite]} @"
            - "$activity .. $where $aNamedSite .. @"
            - "{[subject/$activity prep:at|prep:from|prep:through|prep:via|prep:on]} @"
            - "{[subject/$site]} @"
            - "{PARTY/$site} $aside* $helper* @"
        needs: [subject]
        confidence: 0.85
      - name: disruption-of-flow
        triggers: { halt: "shut~, halt~, suspend~, stop~, cease~, interrupt~, cut~, disrupt~, knock~", resume: "restart~, resume~, restore~" }
        match:
          - "@ $down? $anActivity"
          - "$activity $helper* @ $down? !PARTY|END"
          - "[subject/$activity] @"
        unless: ["@cut !off", "@cuts !off", "@cutting !off", "@knock !out", "$det @"]
        find:
          subject:
            - "@ .. $where $aNamedSite"
            - "@ $down? $anActivity at $det? $sites"
            - "$opening $det? {NAME} $aside* $helper* @"
            - "{[subject/NAME]} @"
            - "{[subject/it]} @"
            - "@ $down? $anActivity from|in $det? {NAME}"
            - "@ $down? $det? {NAME} 's? $inPhrase* $activity"
            - "{NAME} 's? $inPhrase* $activity $helper* @"
            - "@ from|at {NAME}"
        needs: [subject]
        confidence: 0.75
      - name: disruption-attack
        triggers: { halt: $damage }
        match:
          - "$violence $helper* @ $down? $aSite"
          - "[subject/$violence] @ $down? $aSite"
          - "HEADLINE LOC @s $aSite"
          - "$site $helper* $be $adverb? @ $down? .. by|in $inPhrase* $violence"
          - "[subject/$site] $be $adverb? @attacked"
          - "[subject/$site] $be $adverb? @damaged"
          - "[subject/$site] $be $adverb? @blown"
          - "@attacked $aSite"
          - "@bombed $aSite"
          - "@damaged $aSite"
        unless: ["$det @"]
        fallback: true
        find:
          subject: ["@ $down? $aNamedSite", "@ $down? $partOf {PARTY/$site}", "{[subject/$site]} @"]
        needs: [subject]
        confidence: 0.8
      - name: disruption-noun
        triggers: { halt: "$stoppage, $incident", resume: "restart, resumption, reopening" }
        match:
          - "$site 's? (planned|unplanned|maintenance|temporary|production)* @"
          - "@ $down? (and $incident)? ($helper* occur~|reported|(break~|broke out)|erupt~)? at|on|in|of|against $aSite"
          - "@ of|in|to $anActivity .. $where $aSite"
          - "[head subject/$site] suffer~|sustain~|catch~|caught|experience~|on|near~ $inPhrase* @"
          - "[head subject/NAME] suffer~|sustain~ $inPhrase* @outage"
          - "NAME @outage"
          - "NAME/$site .. nears|approaches $activity? @"
        fallback: true
        find:
          subject:
            - "{NAME/$site} 's? (planned|unplanned|maintenance|temporary|production)* @"
            - "@ .. $where $aNamedSite"
            - "$subject suffer~|sustain~|catch~|caught|experience~|near~|($be on) $inPhrase* @"
            - "$facility @ in|at $det? {NAME}"
            - "@ .. $facility in|near $det? {NAME}"
            - "@ .. $where $partOf {PARTY/$site}"
            - "{NAME} @"
            - "{PARTY/$site} @"
        needs: [subject]
        status:
          planned: ["near~|approach~|delay~|postpone~|planned|scheduled|plans $inPhrase* @"]
        confidence: 0.75
      - name: disruption-back
        triggers: { resume: "back, returned, returns, return, restarted, reopened" }
        match:
          - "[subject/$site] @ online|onstream|(on line|stream)|(in|to|into full? service|operation|production|gear)"
          - "$site $helper* (come~|came|brought)? @back online|onstream|(on line|stream)|(in|to|into full? service|operation|production|gear)"
          - "the @ed $aSite"
        fallback: true
        find:
          subject: ["the @ $det? {NAME}", "{PARTY/$site} $helper* (come~|came|brought)? @", "{[subject]} @"]
        needs: [subject]
        confidence: 0.75
