# yaml-language-server: $schema=../schemas/events.json
# What the event types share. docs/events.md describes the pattern language.
words:
  det: a, an, the, its, their, his, her, this, these, that, another, some, any, several, all, both, no
  be: is, are, was, were, be, been, being, gets, got, get, remain~
  have: has, have, had, having
  preposition: of, in, on, at, by, for, from, to, with, into, over, under, about, across, through, via, against, near,
    between, among, during, until, till, without, within, worth, per, than, off, up, down, out, vs, vs., versus, ahead,
    like, including, toward, towards, onto, upon, around, behind, beyond, due, post, despite
  subordinator: after, as, amid, while, but, because, when, if, since, before, although, though, whether, following,
    that, which, who, where, why, how, once, unless, citing, says, said, say, saying, according
  modal: will, would, could, may, might, can, should, must, wo, ca, shall, 'll, do, does, did
  adverb: also, just, now, recently, today, yesterday, earlier, already, again, reportedly, further, temporarily,
    partially, partly, briefly, gradually, fully, finally, officially, formally, currently, still, previously, then,
    successfully, immediately, permanently, completely, subsequently, later, not, n't, never, jointly, unexpectedly,
    effectively, largely, mostly, eventually, soon, initially, originally, abruptly, indefinitely, once,
    repeatedly, badly, heavily, severely
  # Verbs and adjectives between a subject and its verb.
  control: to, agree~, set, expected, expects, plans, planned, planning, plan, poised, likely, unlikely, due, going,
    decide~, preparing, prepares, seen, said, threaten~, aims, hopes, seeks, looking, intends, scheduled, ready, about,
    in talks, begins, began, begun, starts, started, forced, close, considering, considers, mulls, vows, moves, able, fails,
    failed
  quote: ['"', "'", "`"]
  question: ["?"]
  doubt: eyes, eyeing, seeks, seeking, mulls, weighs, considers, considering, in talks, bids for, vies for, vying for,
    threatens, threaten, warns of, fears, risks, urges, urged, calls for, hopes, proposes, braces for, in line for,
    shortlisted, in race for, close to, bid for, bidding for, competes for
  open: ["("]
  close: [")"]
  roughly: about, around, nearly, almost, approximately, over, more than, up to, at least, some, roughly, a, an, record,
    estimated, maximum, total, combined, another, further, additional, as much as, just, under, close to, "~"
  time: monday, tuesday, wednesday, thursday, friday, saturday, sunday, january, february, march, april, june, july,
    august, september, october, november, december, today, yesterday, tomorrow, week, weeks, month, months, days,
    morning, weekend, q1, q2, q3, q4, last, next
  headlineVerbs: rises, falls, jumps, slips, slides, surges, soars, plunges, plummets, tumbles, sinks, drops, dips,
    gains,
    rallies, climbs, slumps, edges, hits, ends, tanks, spikes, pops, zooms, crashes, trades, extends, goes, sees, says,
    announces, announced, announce, reveals, confirms, files, faces, risks, seeks, eyes, nears, mulls, takes, makes,
    wins, won, bags, lands, secures, secured, nabs, inks, signs, signed, gets, receives, awarded, awards, upgrades,
    upgraded, downgrades, downgraded, raises, raised, cuts, lowers, lowered, boosts, lifts, maintains, reiterates,
    reaffirms, affirms, initiates, fines, fined, slaps, imposes, shuts, halts, resumes, restarts, declares, threatens,
    pushes, forces, delays, expands, renews, cancels, loses, leads, helps, avoids, pays, agrees, plans, set, likely,
    notes, cites, warns, expects, remains, continues, enters, begins, starts, keeps, sends, sparks, causes, kills,
    given,
    rates, assigns, picks, taps, hires, selects, scores, books, places, buys, sells, closes, reopens, suspends, hands
  wireLabels: update, brief, buzz, refile, corrected, exclusive, rpt, wrapup, timeline, breaking, watch, analysis,
    factbox,
    news, alert

  # The engine cuts phrases by the lists from here on.
  functionWords: $det, $be, $have, $preposition, $subordinator, $modal, and, or, nor, it, they, we, he, she, i, you,
    not,
    n't, also, more, there, here, what, so, very, too, them, our, my, your, yet
  notNames: $headlineVerbs, $wireLabels, $time, $adverb, stock, shares, stk
  nameJoints: bank of, department of, dept of, ministry of, office of, port of, strait of, gulf of, university of,
    city of, state of, government of, comptroller of, republic of, court of, board of, bureau of, commission of, b of
  legalForms: inc, inc., ltd, ltd., llc, lp, l.p., plc, corp, corp., co., s.a., n.v.
  descriptions: company, companies, firm, firms, giant, giants, maker, makers, major, producer, producers, operator,
    operators, buyer, buyers, customer, customers, client, clients, supplier, suppliers, vendor, vendors, contractor,
    contractors, provider, providers, carrier, retailer, lender, banks, insurer, utility, miner, refiner, refiners,
    shipper, builder, developer, manufacturer, subsidiary, unit, affiliate, affiliates, arm, jv, venture, member,
    conglomerate, startup, regulator, regulators, watchdog, authorities, court, judge, jury, prosecutors, officials,
    government, govt, central bank, analyst, analysts, broker, brokers, brokerage, brokerages, investors, executive,
    executives, workers, staff, persons, people, man, woman, owner, owners, entities, agencies, stocks, sector,
    value, $facility
  facility: refinery, refineries, plant, plants, pipeline, pipelines, terminal, terminals, port, ports, field, fields,
    oilfield, oilfields, gasfield, platform, platforms, facility, facilities, depot, depots, complex, mine, mines,
    smelter,
    smelters, mill, mills, factory, factories, reactor, reactors, fpso, upgrader, cracker, hydrocracker, coker, cdu,
    canal, strait, waterway, shipyard
  commonWords: lng, lpg, flng, bpd, mw, mtpa, no, no., state, world, president, minister, ceo, jv, epc, oil, gas, crude,
    export, inc, inc., co, co., corp, ltd, company, largest, biggest, top, key, major, gmt, utc, est, edt, cet
  standIns: it, they, them, we, he, she, i, you, which, who, that, this, company, co, firm, group, stock, shares, one

patterns:
  # ".." passes any word but these.
  break: ";|:|--|$subordinator"
  notNames: "more than"
  bracket: "$open !$close* $close"
  # One word of a noun phrase, or an aside in it.
  inPhrase:
    - "MONEY"
    - "$bracket"
    - "WORD - WORD -?"
    - "ORG"
    - "!($preposition|$subordinator|$be|$have|$modal|;|:|$open|#PRP|$joinsClause)"
  joinsClause: ",|and|or #VB|#VBD|#VBZ|#VBP|#VBG|$det|$headlineVerbs"
  opening: "START|;|:|-|–|—|--|,|.|$quote|$close|$subordinator|and|TICKER|#SYM|report|reports"
  helper: "$be|$have|$modal|$adverb|$control | on|last|this $time"
  inClause: "(!($break|,|-|on|over|despite) | WORD - WORD)*"
  aside: "$bracket|TICKER"
  parties: "({NAME} , $det?)** {NAME} ,? and $det? {PARTY} | {PARTY} | $ {!NUMBER}"
  actor: "NAME|$descriptions|it|they|group|bank"
  # The subject, before a verb and its helpers. The tree is asked only where the words leave doubt.
  subject:
    - "HEADLINE $opening $det? $parties $aside* :? $helper*"
    - "$opening $det? $parties/$actor $aside* $helper*"
    - "START {NAME} $bracket? , ... , $have|will? $be $helper*"
    - "{it|company|co} $helper* HEADLINE"
    - "START {NAME} $bracket? , $det|NAME .. , $helper*"
    - "{[subject/$actor]}"
    - "HEADLINE {NAME} $aside* $helper*"
  # What a headline is about, before all else in it.
  topic:
    - "START (TICKER|$bracket|$wireLabels|NUMBER|-|:|$det|#SYM|(shares of))* {NAME}"
    - "START $ {!NUMBER}"
  sum: "$roughly* {MONEY}"

status:
  actual:
    - "decided|decision to @"
    - "forces|forced|forcing $det? PARTY to @"
    - "was|were|been forced to @"
  denied:
    - "not|n't|never $helper* expected|likely|going to $be? @"
    - "not|n't|never $helper* @"
    - "not|n't expect $inPhrase* to @"
    - "fails|failed|refuses|refused|declines|declined|unable|failure|refusal to @"
    - "call~ off $inPhrase* @"
    - "denies|denied|(no plan|plans to) $inPhrase* @"
  possible:
    - "may|might|could|can|should|likely|unlikely $helper* @"
    - "threaten~|hope~|seek~|want~|look~|try~|bid~|need~|offer~|talks|urge~|struggle~ to $be? @"
    - "consider~|mull~|weigh~|(close|closer to) @"
    - "if|whether|unless|until $det? PARTY|it|they $helper* @"
    - "if|whether|unless|until .. $helper* [subject] @"
    - "worried|fear~|concern~|concerned|risk|risks|hope~ that? .. will|would|can .. @"
    - "START $modal|$be $det? PARTY @"
    - "possible|potential $inPhrase? @"
    - "warn~|threat|threats|risk|risks|fears of|about $inPhrase* @"
    - "HEADLINE may|might|could|$doubt $inClause @"
    - "HEADLINE @ $inClause possible|likely|unlikely|looms|loom|feared|threatened|$question"
    - "would $helper* [subject/!(NAME|it|they|$descriptions)] @"
  planned:
    - "will|'ll|shall $helper* @"
    - "plan~|set|expect~|poised|due|going|prepare~|intend~|scheduled|aim~|ready|about|vow~|slated to $be? @"
    - "HEADLINE to $be? $adverb? @"
    - "HEADLINE will|plans|nears|(START $det? PARTY to #VERB) $inClause @"
    - "HEADLINE @ $inClause expected|planned|delayed|postponed"
    - "seen @ing"
    - "allow~|approve~|cleared $inPhrase* to @"
    - "PROSE $be to $be? @"
    - "planned|proposed|upcoming $inPhrase? @"
    - "HEADLINE targets|schedules|prepares|readies $inClause @"
