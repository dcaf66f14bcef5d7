# yaml-language-server: $schema=../schemas/events.json
words:
  units: compressor station, pumping station, power station, crude unit, crude units, distillation unit, processing
    unit,
    gasoline unit, production line, lng train, tank farm, ship channel, oil wells, gas wells, export route
  activity: production, output, operations, exports, flows, flow, supplies, supply, deliveries, shipments, loadings,
    loading, delivery, pumping, transit, refining, mining
  shut: shut~, halt~, suspend~, idle~, close~, shutter~, pause~, disrupt~, blockade~, blocked, mothball~, paralyse~, paralyze~,
    cripple~
  restart: restart~, resume~, reopen~
  damage: attack~, hit~, strike~, struck, bomb~, damage~, destroy~, sabotage~, blow~, blew, blown, dynamite~, rock~
  incident: fire, fires, blaze, explosion, explosions, blast, blasts, attack, attacks, strike, strikes, walkout,
    sabotage,
    rupture, blockade, blockades, cyberattack, airstrike, airstrikes
  stoppage: outage, outages, shutdown, shutdowns, closure, closures, stoppage, stoppages, halt, suspension, disruption,
    disruptions, cutoff, interruption, shutting
  violence: drone, drones, missile, missiles, rebels, militants, saboteurs, attackers, gunmen, forces, explosion, blast,
    fire, strike, strikes, attack, attacks, bomb, rocket, rockets, helicopters, jets, terrorists, hurricane, storm,
    quake
  # After a site or an activity, these show that it is only a describing word.
  aboutSite: company, operator, workers, deal, project, projects, talks, plan, plans, sale, construction, permit, cut,
    cuts,
    growth, data, capacity, expansion, chain, chains, contract, contracts, agreement, curbs, quota, quotas, target

patterns:
  namedSite: "REF|PIPE|TERM|OFI"
  site: "$namedSite|$facility|$units | NAME/lng | strait|port of WORD"
  # Past a size or a part: "two of its", "some 200,000 bpd of".
  partOf: "((#NUM|some|all|most|part|parts|much|half) of)? $det**"
  modifiers: "(NUMBER ,? | WORD - WORD -? | $bracket | and #NOUN |
    !(,|and|or|#VBZ|#VBD|$preposition|$subordinator|$be|$have|$modal|;|:|$det|#PRP))*"
  aSite: "$partOf $modifiers $site"
  anActivity: "$partOf ($roughly* NUMBER $modifiers (per|a day)? $bracket? of)? $det? $modifiers $activity"
  parts: "$partOf $modifiers unit|units|train|trains|work"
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
  feared:
    "risk|risks|threat|threats|fear|fears|concern|concerns|worries|event|case|possibility|chance|prospect|potential"
