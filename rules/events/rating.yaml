# yaml-language-server: $schema=../schemas/events.json
events:
  - type: rating
    roles: { rater: party, subject: parties, from: text, to: text, priceTarget: money }
    notNames: "$rating|$target|target|coverage|outlook|debt|bonds|sovereign|viability|double|(credit
      $rating)|senior|unsecured|notes|positive|negative|bullish|bearish"
    unless: "approval @"
    find:
      from:
        - "@ ... from|vs|vs.|versus $grade $gradeEnd"
      to:
        - "@ .. to|into $grade $gradeEnd"
      priceTarget:
        - "@ ... $target|target .. to {MONEY}"
        - "@ ... {MONEY|NUMBER} stock|share? $target|target"
        - "@ ... $target|target of|at|to|is|:? {MONEY|NUMBER}"
        - "$target|target .. @ .. to {MONEY}"
      subject:
        - "HEADLINE $topic ... @"
        - "$topic $aside* shares|stock|$be|#VERB ... @"
        - "@ ... $ {NAME|#PROPN}"
    rules:
      - name: rating-change-passive
        triggers: { upgrade: "upgraded", downgrade: "downgraded" }
        match:
          - "@ $toGrade"
          - "@ from $grade $gradeEnd"
          - "@ at|by $det? #SYM? $rater"
          - "@ at|by NAME $toGrade"
          - "$rating|stock|shares|bonds|debt $helper* @ !NAME|END"
          - "HEADLINE $opening NAME $aside* @ at|by NAME"
        unless:
          - "@ $det|PARTY"
          - "after|as NAME @ to|from $grade (to|from $grade)? !(at|by)|END"
        find: &passive
          rater: ["@ (as $grade)? .. $byRater", "@ {[prep:by]}", "@ .. , {$agency}"]
          subject:
            - "$rating|$securities|coverage|$target of|on|for $rated $helper* @"
            - "$opening $det? $ratedBefore $helper* @"
            - "@ on|for $rated"
            - "{[subject/NAME]} @"
        confidence: 0.95
        examples:
          - text: Norda Energy downgraded to hold from buy at Harlow Capital
            events: [{ action: downgrade, rater: Harlow Capital, subject: Norda Energy, from: buy, to: hold }]
      - name: rating-cut-passive
        triggers:
          upgrade: raised, lifted, upped, boosted, upgraded
          downgrade: cut, lowered, slashed, reduced, downgraded
        match:
          - "@ (one|two|three|a notch|notches)? $toGrade"
          - "@ from $grade to"
          - "$rating $helper* @ !NAME|END"
          - "HEADLINE $opening NAME $aside* @downgraded|upgraded as|after|on|amid|ahead|over|,|;|END"
          - "$be $adverb? @downgraded by|at NAME"
          - "[subject/ORG] $be $adverb? @downgraded"
          - "$be @downgraded|upgraded .. $agency"
        unless:
          - "after|as NAME @ to|from $grade (to|from $grade)? !(at|by)|END"
          - "PARTY/!ORG @upgraded !(to|from)|END"
          - "$unrated|$target $helper* @"
          - "$agency @"
          - "outlook .. @ to negative|positive"
        find: *passive
        confidence: { headline: 0.85, prose: 0.8 }
        examples:
          - text: Norda Energy cut to BB+ from BBB- by S&P
            events: [{ action: downgrade, rater: S&P, subject: Norda Energy, from: BBB-, to: BB+ }]
          - text: Storm Ida downgraded to tropical depression
            events: []
      - name: rating-change
        triggers: { upgrade: "upgrade~", downgrade: "downgrade~" }
        match:
          - "@ .. $toGrade"
          - "@ $inPhrase* $rating|stock|stocks|shares|bonds|debt"
          - "$rater $helper* @ $det? NAME|it"
          - "$agency #VERB it $helper* @ $det? NAME"
          - "HEADLINE $opening NAME $helper* @downgrades $det? PARTY"
          - "HEADLINE $opening NAME @s NAME/ORG ,|;|on|after|as|amid|ahead|$aside"
          - "[subject/ORG] @downgraded [obj/(ORG|LOC)]"
        unless:
          - "@ $det? PARTY/$unrated !$toGrade|END"
          - "@ $det? PARTY? outlook"
        find: &active
          rater: "$raterBefore @"
          subject:
            - "@ $ratingOf"
            - "@ $rated"
            - "@ {it}"
            - "@ {[obj/NAME]}"
        confidence: { headline: 0.95, prose: 0.9 }
        examples:
          - text: Macquarie upgraded AUU from Neutral to Outperform rating
            events: [{ action: upgrade, rater: Macquarie, subject: AUU, from: Neutral, to: Outperform }]
          - text: harlow downgrades norda to sell
            events: [{ action: downgrade, rater: harlow, subject: norda, to: sell }]
          - text: Norda upgraded its billing software to version 9.
            events: []
          - text: Microsoft upgrades Windows
            events: []
      - name: rating-cut
        triggers: { upgrade: $raise, downgrade: $lower }
        match:
          - "@ $inPhrase* ($rating on|of|for $inPhrase*)? (by? one|two|three|a notch|notches)? $toGrade"
          - "@ $inPhrase* from $grade to $grade"
          - "$rater $helper* @ $inPhrase* $rating"
          - "@ $inPhrase* credit|debt|sovereign $rating"
        unless:
          - "@ $inPhrase* $target|target|outlook|forecast|exposure"
          - "@ $inPhrase* to add|reduce|avoid|sell|buy|hold|perform $det|PARTY"
        find: *active
        confidence: { headline: 0.9, prose: 0.85 }
        examples:
          - text: Fitch cut Norda Energy to BB+ from BBB- on Tuesday.
            events: [{ action: downgrade, rater: Fitch, subject: Norda Energy, from: BBB-, to: BB+ }]
      - name: rating-move
        triggers: { change: "move~, change~, revise~, take~, took, shift~, adjust~, goes, went, switch~, fall~, fell" }
        direction: { up: upgrade, down: downgrade }
        match: "@ .. $toGrade"
        unless: ["outlook .. @", "@ $inPhrase* outlook"]
        find: *active
        confidence: 0.85
        examples:
          - text: Harlow Capital moves Norda Energy to Buy from Hold
            events: [{ action: upgrade, rater: Harlow Capital, subject: Norda Energy, from: Hold, to: Buy }]
      - name: rating-change-noun
        triggers: { upgrade: "upgrade, upgrades", downgrade: "downgrade, downgrades" }
        match:
          - "$rater 's? double|rating|ratings|stock|credit? @"
          - "$rating|double|notch|stock|valuation|credit|sovereign|debt @"
          - "@ .. by|from|at $rater"
          - "HEADLINE START (TICKER|-|:)* NAME .. after|on|post|following|despite $det? PARTY? @downgrade
            END|#PUNCT|$preposition"
          - "HEADLINE $headlineVerbs|% .. after|on|post|following NAME? @upgrade END|,|;"
          - "HEADLINE NAME 's @downgrade"
          - "$agency ... face~|risk~|warn~|threat|threaten~ of|a? @downgrade"
          - "face~|risk~|threat of|a? @downgrade ... $agency"
        unless: ["$unrated @", "@ $det? PARTY/$unrated", "top|and|,|notable @s", "@s :", "@s and|,|& downgrades"]
        fallback: true
        find:
          rater:
            - "{$rater} 's? double|rating|ratings|stock|credit? @"
            - "@ .. $byRater"
            - "after|on|post|following|as $det? {NAME} double? @"
            - "{$agency} ... @"
            - "@ ... {$agency}"
          subject: ["@ of|for|on $det? {NAME}", "{NAME} 's $rating|credit? @"]
        needs: [subject]
        status:
          possible:
            - "face~|risk~|warn~|threat|fear~|review|watch $preposition? $inPhrase* @"
            - "@ risk|threat|fears|warning|looms"
          denied: "avoid~|escape~|dodge~ $inPhrase* @"
        confidence: { headline: 0.85, prose: 0.8 }
        examples:
          - text: Norda Energy slumps after Jefferies downgrade
            events: [{ action: downgrade, rater: Jefferies, subject: Norda Energy }]
      - name: rating-review
        triggers: { downgrade: downgrade, upgrade: upgrade }
        match: "review|watch for possible|a? @"
        find:
          rater: ["{$agency} ... @", "@ .. $byRater"]
          subject: "place~|put~ $ratedBefore|$ratingOf on|under .. @"
        status: { possible: "@" }
        confidence: 0.8
        examples:
          - text: Moody's places Norda Energy on review for downgrade
            events: [{ action: downgrade, status: possible, rater: Moody's, subject: Norda Energy }]
      - name: rating-covered
        triggers: { initiate: covered }
        match: "now @ by $raterNoun|$broker"
        find: { rater: "@ $byRater" }
        confidence: 0.85
        examples:
          - text: Norda Energy Now Covered by Analysts at Harlow Capital
            events: [{ action: initiate, rater: Harlow Capital, subject: Norda Energy }]
      - name: rating-start-passive
        triggers: { initiate: "initiated, started, resumed, reinstated, assumed, launched" }
        match: ["coverage $helper* @ !PARTY|END", "@ at|as|with $grade $gradeEnd", "@ $grade at|by"]
        unless: "after|as NAME @ at|with $grade $rating? !(at|by)|END"
        find:
          <<: *passive
          to: ["@ .. at|as|with $grade $gradeEnd", "@ $grade"]
        confidence: 0.9
        examples:
          - text: Norda Energy started at buy with $40 price target at Harlow Capital
            events: [{ action: initiate, rater: Harlow Capital, subject: Norda Energy, to: buy, priceTarget: $40 }]
      - name: rating-start
        triggers:
          initiate: rates, initiate~, start~, begin~, began, resume~, reinstate~, assume~, launch~, assign~
        match:
          - "@ (research|analyst|equity|stock)? coverage on|of|with|at"
          - "@ $inPhrase* at|as|with $grade $gradeEnd"
          - "@ $grade $rating? on|for NAME"
          - "$rater $helper* @ $inPhrase* $rating|coverage"
          - "$agency @assigns|rates"
          - "$rater @initiates NAME"
        unless: "@ coverage of|on $det? !(NAME|stock|shares|company|$det)"
        find:
          rater: "$raterBefore @"
          to:
            - "@ .. at|as|with $grade $gradeEnd"
            - "@ $inPhrase? $grade $rating|on|for|to"
            - "@ .. $quote {GRADE} $quote|$open"
          subject: ["@ $ratingOf", "@ $inPhrase* $rating to $rated", "@ $grade on|for|to $rated", "@ $rated"]
        confidence: { headline: 0.95, prose: 0.85 }
        examples:
          - text: Harlow Capital Initiates Coverage On Norda Energy With Buy Rating
            events: [{ action: initiate, rater: Harlow Capital, subject: Norda Energy, to: Buy }]
      - name: rating-kept-passive
        triggers: { maintain: "maintained, reiterated, reaffirmed, affirmed, retained, kept, given, rated" }
        match:
          - "$rating $helper* @"
          - "@ at|as $grade $gradeEnd"
          - "@ $rating by"
          - "@given $grade $rating"
          - "@rated $grade at|by"
        unless: ["$rater $helper* @ $grade", "upgrade~|downgrade~ ... @"]
        find:
          <<: *passive
          rater: ["@ (as $grade)? .. $byRater", "$byRater ... @"]
          to: ["$grade $rating $helper* @", "@ at|as? $grade $gradeEnd"]
          priceTarget: "$target .. to {MONEY} ... @"
        confidence: 0.9
        examples:
          - text: Norda Energy's neutral rating reiterated at Harlow Capital
            events: [{ action: maintain, rater: Harlow Capital, subject: Norda Energy, to: neutral }]
      - name: rating-kept
        triggers: { maintain: $keep }
        match:
          - "@ its|their? $grade $rating|call|stance"
          - "@ its|their? $grade on|for NAME"
          - "$rater $helper* @ $inPhrase* $rating"
          - "$rater $helper* @ $inPhrase* at|as? $grade $gradeEnd"
          - "@ $inPhrase* NAME $aside* at|as|with $grade $rating|END|,|;"
          - "$agency $helper* @affirms|affirmed"
          - "NAME|, @reiterates|maintains|reaffirms $grade ,|;|END|as|after|following|ahead"
        unless: ["upgrade~|downgrade~|initiate~ ... @", "@ a !$rating"]
        find:
          to:
            - "@ its|their? $grade $gradeEnd|call|stance"
            - "@ .. at|as|with $grade $gradeEnd"
            - "@ $inPhrase* $grade $rating"
          rater: ["{$rater} ... ;|,|and @", "START {NAME} .. ;|, @", "$raterBefore @"]
          subject:
            - "@ its|their? $grade call|stance? on|for $rated"
            - "@ $grade , .. $target|target on|for $rated"
            - "on $rated ... ;|, @"
            - "$raise|$lower $rated $target ... @"
            - "@ $ratingOf"
            - "@ $rated"
          priceTarget: "$target .. to {MONEY} ... @"
        confidence: 0.9
        examples:
          - text: Fitch Affirms Norda Energy at 'BBB'; Outlook Stable
            events: [{ action: maintain, rater: Fitch, subject: Norda Energy, to: BBB }]
      - name: rating-held
        triggers: { maintain: "rating, recommendation" }
        match:
          - "$grade @ on|for|from|by|at $det? PARTY"
          - "has|have|carries|with $grade @"
          - "$broker $grade @"
          - "give~|gave NAME|TICKER $aside? $grade @"
          - "$have|receive~|give~|given|earn~ $det? consensus|average @"
        unless: ["a @", "positive|negative|default|mixed @"]
        fallback: true
        find:
          to: ["$grade @", "@ of $grade"]
          rater:
            - "@ (of $grade)? $byRater"
            - "$subject has|have|gives|gave $inPhrase* $grade @ on|for"
            - "$subject gives|gave .. @"
            - "{$broker} ... @"
          subject: ["@ on|for $rated", "give~|gave $rated $aside? $grade @"]
        needs: [subject]
        confidence: { headline: 0.85, prose: 0.8 }
        examples:
          - text: Harlow Capital has a buy rating on Norda Energy.
            events: [{ action: maintain, rater: Harlow Capital, subject: Norda Energy, to: buy }]
      - name: rating-outlook
        triggers: { maintain: outlook }
        match:
          - "$agency $helper* $raise|$lower|revise~|change~|downgrade~|upgrade~|$keep .. @"
          - "@ $helper* revised|changed|cut|lowered|raised .. by|at $agency"
        unless: "growth|economic|gdp|price|demand @"
        fallback: true
        find:
          rater: ["{$agency} .. @", "@ .. by|at {$agency}"]
          subject: ["@ on|for|of $rated", "{PARTY} 's|'? credit|$rating? @"]
        confidence: 0.8
        examples:
          - text: Moody's changes outlook on Norda Energy to negative
            events: [{ action: maintain, rater: Moody's, subject: Norda Energy, to: negative }]
      - name: rating-target
        triggers: { target: "target, targets, pt, pts, po, objective" }
        match:
          - "price @ .. $raise|$lower|set"
          - "$raise|$lower|set~|revise~|announce~|give~|given|assign~|adjust~|$keep .. price @"
          - "$raise|$lower|set~|revise~|announce~|give~|given|$keep .. @ price"
          - "@ price .. $raise|$lower"
          - "$raise|$lower|set~|announce~|given|$keep $inPhrase* @pt"
          - "$raise|$lower $inPhrase* @po"
          - "@pt $helper* $raise|$lower|set"
          - "$have|receive~|given MONEY average|consensus? price? @"
          - "$rater $raise|$lower $inPhrase* @ .. to MONEY"
        unless: "oil|crude|gas|brent|gold|copper|inflation price? @"
        fallback: true
        find:
          rater:
            - "@ price? $helper* $raise|$lower|set .. at|by $det? {NAME}"
            - "{$rater} ... $raise|$lower|set~|revise~|announce~|give~|$keep .. @"
            - "given .. @ .. $byRater"
            - "$subject $raise|$lower|set~|revise~|announce~|assign~|adjust~|$keep .. @"
            - "{$broker} price? @"
            - "@ .. by $det? {NAME}"
          subject:
            - "@ price? on|for $rated"
            - "$opening|$raise|$lower|revise~|set~ $det? $parties $aside* 's|'? stock|share? price? @"
            - "on $rated ;|, .. @"
          priceTarget: ["@ .. to {MONEY}", "{MONEY} price? @", "@ price? of|at {MONEY}"]
        confidence: 0.9
        examples:
          - text: Norda Energy price target raised to $55 from $40 at Harlow Capital
            events: [{ action: target, rater: Harlow Capital, subject: Norda Energy, priceTarget: $55 }]
