# yaml-language-server: $schema=../schemas/events.json
words:
  agency: S&P, S&P Global, S&P Global Ratings, Standard & Poor's, Standard and Poor's, Moody's, Moody, Moodys,
    Moody's Investors Service, Fitch, Fitch Ratings, DBRS, KBRA, AM Best, A.M. Best, Crisil, Icra, CARE Ratings,
    India Ratings, Scope Ratings
  broker: Argus, Baird, Barclays, Berenberg, Bernstein, BMO, BNP Paribas, BofA, Bank of America, B of A, BTIG,
    Canaccord,
    Canaccord Genuity, Cantor Fitzgerald, CFRA, CIBC, Citi, Citigroup, CLSA, Cowen, Credit Suisse, Daiwa, Deutsche,
    Deutsche Bank, Evercore, Evercore ISI, Goldman, Goldman Sachs, Guggenheim, HSBC, Investec, Janney, Jefferies, JMP,
    JPMorgan, JP Morgan, J.P. Morgan, JPM, KeyBanc, KBW, Keefe Bruyette, Kepler Cheuvreux, Leerink, Liberum, Macquarie,
    Merrill Lynch, Mizuho, MoffettNathanson, Morgan Stanley, Morningstar, Needham, Nomura, Numis, Oppenheimer,
    Peel Hunt, Piper Jaffray, Piper Sandler, Raymond James, RBC, Rosenblatt, Roth, Scotiabank, Societe Generale, SocGen,
    Stephens, Stifel, Stifel Nicolaus, SunTrust, Susquehanna, Truist, UBS, Wedbush, Wells Fargo, William Blair, Zacks
  raterNoun: securities, capital, research, capital markets, equities, analyst, analysts, broker, brokers, brokerage,
    brokerages, rating agency, ratings agency, ratings
  rating: rating, ratings, recommendation, cfr, idr
  raise: raise~, lift~, boost~, hike~, up~, increase~, bump~
  lower: cut~, lower~, slash~, trim~, reduce~, drop~, chop~
  keep: maintain~, reiterate~, reaffirm~, affirm~, retain~, keep~, kept, repeat~, confirm~, restate~
  securities: stock, stocks, shares, bond, bonds, debt, notes, credit, sovereign, long-term, corporate, family, issuer,
    viability, deposit
  # What is upgraded or cut without being rated.
  unrated: forecast, forecasts, guidance, estimate, estimates, growth, earnings, view, outlook, projection, projections,
    profit, eps, gdp, software, system, systems, network, app, platform, fleet, refinery, plant, facility,
    infrastructure,
    storm, hurricane, ties, relations, approval, service, services, firmware, version, pipeline, terminal, equipment,
    windows, android, ios, iphone, ipad, cloud, server, servers, website, technology, security

patterns:
  rater: "$agency|$broker|PARTY/$raterNoun"
  # "A" and "add" are grades only where nothing but a rating's words can follow.
  grade: "(a|an)? $quote? {GRADE} $quote?"
  gradeEnd:
    "END|#PUNCT|$preposition|$subordinator|$rating|and|status|territory|TICKER|$time|this|yesterday|$open|-|,|.|;|#SYM"
  toGrade: "to|into $grade $gradeEnd"
  target: "price target|targets|objective | target price|prices | pt|pts|po|tp"
  rated: "$det? $parties"
  # "the senior debt rating of", "its rating on"
  ratingOf: "$inPhrase* $rating|$securities|coverage|$target|target|outlook of|on|for $det?
    $parties/(NAME|TICKER|$descriptions)"
  ratedBefore: "$parties $aside* 's|'? $aside* ($quote? GRADE $quote?)? $securities* ($rating|coverage|$target|target)?"
  byRater: "at|by|from ($raterNoun at)? $det? #SYM? {$agency|NAME/!GRADE}"
  raterBefore:
    - "$raterNoun at|with|from $det? {NAME} $helper*"
    - "{$agency} $raterNoun? $helper*"
    - "{$agency} #VERB it $helper*"
    - "{$broker} $raterNoun? $have? $adverb?"
    - "$subject"
