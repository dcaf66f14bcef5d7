# yaml-language-server: $schema=../schemas/frames.json
frames:
  - name: send
    class: send-11.1
    verbs: send, dispatch, transfer, route, forward, funnel, channel, transmit, evacuate, offload, unload, discharge,
      inject, release, push, direct
    nouns: [transfer, transport, transportation, transmission, movement]
    subject: supplier
    prepositions:
      to: recipient
      into: recipient
      onto: recipient
      toward: recipient
      towards: recipient
      from: supplier
      out of: supplier
      via: via
      through: via
      along: via
      across: via
    goods: known
    examples:
      - text: Refinery A sends oil to Terminal B.
        relations: [{ supplier: Refinery A, recipient: Terminal B, product: oil }]
      - text: Iran sent a delegation to Oman.
        relations: []

  - name: ship
    like: send
    verbs: [export, re-export, reexport, ship, pipe, transship]
    nouns: [export, re-export, shipment, shipping, loading, outflow]
    agents: [exporter]
    prepositions: { for: recipient }
    goods: implied
    examples:
      - text: Iranian crude exports to India fell in May.
        relations: [{ supplier: Iranian, recipient: India, product: crude }]

  - name: deliver
    like: send
    verbs: [deliver, smuggle, truck, rail, barge, distribute]
    nouns: [delivery, cargo, consignment]
    goods: stated
    examples:
      - text: Refinery A delivers oil.
        relations: [{ supplier: Refinery A, product: oil }]

  - name: carry
    like: send
    class: carry-11.4
    verbs: [carry, haul, ferry, move, bring]
    carries: true
    examples:
      - text: The Druzhba pipeline carries Russian oil to Hungary.
        relations: [{ supplier: Russian, recipient: Hungary, via: [Druzhba pipeline], product: oil }]

  # With nowhere to go, pumping is production.
  - name: pump
    like: carry
    verbs: [pump]
    needs: [recipient]
    examples:
      - text: Algeria pumps gas to Spain.
        relations: [{ supplier: Algeria, recipient: Spain, product: gas }]
      - text: Kuwait pumps more crude than ever.
        relations: []

  - name: transport
    like: carry
    class: send-11.1
    verbs: [transport, convey]
    goods: stated
    examples:
      - text: Diesel is transported from Kuwait to Kenya.
        relations: [{ supplier: Kuwait, recipient: Kenya, product: Diesel }]

  # What is diverted from Chile was never Chile's.
  - name: divert
    class: send-11.1
    verbs: [divert, redirect, reroute, shift, steer]
    nouns: [diversion]
    subject: supplier
    prepositions: { to: recipient, into: recipient, towards: recipient, toward: recipient, via: via, through: via }
    goods: known
    examples:
      - text: Qatar diverted LNG from Japan to Spain.
        relations: [{ supplier: Qatar, recipient: Spain, product: LNG }]

  - name: load
    like: send
    class: spray-9.7
    verbs: [load]
    subject: recipient
    prepositions: { at: supplier, in: supplier, for: recipient }
    examples:
      - text: Repsol loaded crude in Libya.
        relations: [{ supplier: Libya, recipient: Repsol, product: crude }]

  - name: supply
    like: send
    class: fulfilling-13.4.1
    verbs: [supply, resupply]
    nouns: [supply]
    agents: [supplier, vendor, provider, contractor, subcontractor, distributor, source]
    object: [product, recipient]
    prepositions: { with: product, for: recipient }
    goods: implied
    examples:
      - text: Gazprom no longer supplies Finland with gas.
        relations: [{ supplier: Gazprom, recipient: Finland, product: gas, status: stopped }]
      - text: Bosch is a supplier to Toyota.
        relations: [{ supplier: Bosch, recipient: Toyota }]
      - text: Chevron used Halliburton as a contractor.
        relations: [{ supplier: Halliburton, recipient: Chevron }]
      - text: Ofgem named Centrica as a supplier.
        relations: []
      - text: Cisco supplies organisations in many countries, including Barclays.
        relations: [{ supplier: Cisco, recipient: Barclays }]

  - name: provide
    like: supply
    verbs: [provide, furnish, present, equip]
    nouns: [provision]
    goods: stated
    examples:
      - text: Refinery A presents Terminal B with oil.
        relations: [{ supplier: Refinery A, recipient: Terminal B, product: oil }]

  - name: feed
    like: supply
    class: feeding-39.7
    verbs: [feed, serve, backfill]
    goods: implied
    examples:
      - text: The Troll field feeds the Kollsnes gas plant.
        relations: [{ supplier: Troll field, recipient: Kollsnes gas plant }]

  - name: sell
    like: send
    class: give-13.1
    verbs: [sell, resell, license, licence, lease]
    nouns: [sale]
    agents: [seller]
    prepositions: { in: recipient }
    goods: stated
    examples:
      - text: Glencore agreed to sell cobalt to Tesla.
        relations: [{ supplier: Glencore, recipient: Tesla, product: cobalt, status: planned }]
      - text: Shell sold its stake to Chevron.
        relations: []

  - name: give
    like: send
    class: give-13.1
    verbs: [give, donate, lend, market]
    needs: [recipient]
    examples:
      - text: Venezuela donated fuel to Haiti.
        relations: [{ supplier: Venezuela, recipient: Haiti, product: fuel }]

  - name: make-for
    class: build-26.1
    verbs: [make, manufacture, produce, build, assemble, design, develop, install, maintain, handle, host]
    agents: [maker, producer, manufacturer]
    subject: supplier
    prepositions: { for: recipient }
    needs: [supplier, recipient]
    examples:
      - text: Samsung makes chips for Tesla.
        relations: [{ supplier: Samsung, recipient: Tesla, product: chips }]
      - text: Magna builds cars under contract to BMW.
        relations: [{ supplier: Magna, recipient: BMW, product: cars }]
      - text: Foxconn assembles phones for a range of brands including Sony.
        relations: [{ supplier: Foxconn, recipient: Sony, product: phones }]

  - name: meet
    like: send
    class: fulfilling-13.4.1
    verbs: [meet, cover, satisfy]
    needs: [supplier, recipient]
    examples:
      - text: Algeria meets a third of Italy's gas demand.
        relations: [{ supplier: Algeria, recipient: Italy, product: gas }]

  - name: allocate
    like: send
    class: future_having-13.3
    verbs: [allocate, promise, pledge, commit, earmark]
    status: planned
    examples:
      - text: Iraq has pledged fuel to Lebanon.
        relations: [{ supplier: Iraq, recipient: Lebanon, product: fuel, status: planned }]

  - name: offer
    like: allocate
    verbs: [offer]
    needs: [recipient]
    status: possible
    examples:
      - text: Russia offered crude to Pakistan.
        relations: [{ supplier: Russia, recipient: Pakistan, product: crude, status: possible }]
