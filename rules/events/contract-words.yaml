# yaml-language-server: $schema=../schemas/events.json
words:
  win: win~, won, secure~, bag~, land~, nab~, clinch~, snag~, scoop~, grab~, receive~, get~, got, book~, net~,
    score~, gain~, earn~, capture~, snap~, pick~, hook~, garner~, notch~
  sign: sign~, ink~, seal~, conclude~, finalise~, finalize~, enter~, execute~, strike~, struck, reach~, agree~, pen~
  extend: extend~, renew~, expand~, prolong~, amend~, modify~, renegotiate~
  terminate: terminate~, cancel~, scrap~, end~, axe~, rescind~, revoke~, annul~, void~, ditch~, suspend~
  extension: extension, extensions, renewal, renewals, modification, amendment, revision
  # These make an agreement or a deal one for goods or services.
  supplyKind: supply, offtake, off-take, sales, sale, purchase, service, services, charter, drilling, rig, construction,
    maintenance, distribution, transportation, transport, transit, manufacturing, fabrication, procurement, outsourcing,
    framework, frame, lng, gas, oil, crude, fuel, power, export, import, delivery, epc, epci, tolling, shipping, coal,
    arms,
    regasification, liquefaction, engineering, jet, aircraft, plane, submarine
  provide: supply~, provide~, deliver~, sell~, build~, export~, ship~, install~, construct~, manufacture~, drill~,
    equip~,
    transport~, move~, haul~
  procure: buy~, purchase~, import~, procure~, charter~, source~, offtake
  # These make a contract or an order something else.
  otherKind: futures, future, forward, option, options, call, put, derivative, derivatives, swap, benchmark, month,
    brent,
    wti, employment, labor, labour, union, wage, collective, bargaining, social, marriage, liquidity, smart, court,
    executive, restraining, seizure, evacuation, gag, interim, stay, cease, desist, protective, regulatory, emergency,
    merger, share, stock, asset, loan, credit, sharing, cut, nuclear, trade, peace, ceasefire, tentative, playing,
    coaching,
    factory, industrial, durable, consent, detention, arrest
  labour: union, unions, workers, uaw, teachers, pilots, employees, nurses, players, player, coach, manager, striker,
    midfielder, defender, goalkeeper, quarterback, steelworkers, ceo, staff, teamsters, boss
  # Parties that buy the services of the trade, and seldom sell them.
  buyer: army, navy, air force, pentagon, nasa, ministry, government, govt, council, department, authority, agency,
    city,
    airways, airlines, airline, air, railways, emirates, tso, utility, county, state, military, police, buyers,
    importers, refiners
  oilCompany: Equinor, Statoil, Shell, BP, Total, TotalEnergies, Eni, Chevron, Exxon, ExxonMobil, Exxon Mobil,
    Petrobras,
    ConocoPhillips, Aramco, ADNOC, QatarEnergy, Petronas, Pemex, Woodside, Santos, Repsol, OMV, ONGC, CNOOC, PTTEP,
    Inpex,
    Sonatrach, Harbour Energy, Aker BP, Vår Energi, Var Energi, Petroleum, Oil, E&P, Exploration
  contractor: drilling, offshore, subsea, services, engineering, construction, solutions, technologies, systems, marine,
    shipyard, shipbuilding, contractors, Saipem, TechnipFMC, Subsea7, SLB, Halliburton, Baker Hughes, Transocean,
    Valaris,
    Seadrill, Boeing, Airbus, Embraer
  works: rig, drilling, drillship, jackup, jack-up, maintenance, construction, epc, epci, epcc, feed, engineering,
    subsea,
    services, service, vessel, charter, seismic, fpso, installation

patterns:
  agreement: "deal|deals|agreement|agreements|pact|accord|spa"
  contract:
    - "contract|contracts|subcontract|order|orders|pre-order|preorder|tender|ppa"
    - "$supplyKind ($supplyKind|and|&|-|term)* $agreement"
    - "$agreement with $det? PARTY (and $det? PARTY)? for $inPhrase* contract"
    - "$agreement (in|on|last WORD)? (with $det? $inPhrase*)? (for NAME)? to supply|provide|deliver|export|ship"
    - "$agreement (in|on|last WORD)? (with $det? $inPhrase*)? to supply|deliver|sell|$procure $roughly* (MONEY of|worth
      of?)? $inPhrase? $inPhrase? $inPhrase? PROD|NUMBER|$supplyKind"
    - "letter of award|intent | call - off | work scope | heads of agreement"
    - "$agreement (with $det? PARTY $bracket?)? for|on $inPhrase? $inPhrase? $inPhrase?
      supply|supplies|offtake|sale|purchase|delivery|deliveries"
  # A verb's object, as far as the noun that makes it a contract.
  aContract: "(into|on|up|to)? $roughly* (MONEY +? in|of|worth? of?)? $inPhrase* $contract"
  notAContract:
    - "$inPhrase* $otherKind -? $supplyKind? contract|contracts|order|orders|$agreement"
    - "$inPhrase* contract|contracts|order|orders
      talks|negotiations|worker|workers|dispute|price|prices|book|backlog|terms|manufacturing|research|law|of"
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
  # A lone word tagged as a person is as often a firm.
  person: "PER/(#PROPN #PROPN)"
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
