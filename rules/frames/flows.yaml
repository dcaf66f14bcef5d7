# yaml-language-server: $schema=../schemas/frames.json
frames:
  - name: send
    class: send-11.1
    verbs:
      [
        send,
        dispatch,
        transfer,
        route,
        forward,
        funnel,
        channel,
        transmit,
        evacuate,
        offload,
        unload,
        discharge,
        inject,
        release,
        push,
        direct,
      ]
    nouns: [transfer, transport, transportation, transmission, movement]
    subject: supplier
    prepositions: &sending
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

  - name: ship
    like: send
    verbs: [export, re-export, reexport, ship, pipe, transship]
    nouns: [export, re-export, shipment, shipping, loading, outflow]
    agents: [exporter]
    prepositions: { for: recipient }
    goods: implied

  - name: deliver
    like: send
    verbs: [deliver, smuggle, truck, rail, barge, distribute]
    nouns: [delivery, cargo, consignment]
    goods: stated

  - name: carry
    like: send
    class: carry-11.4
    verbs: [carry, haul, pump, ferry, move, bring]
    carries: true

  - name: transport
    like: carry
    class: send-11.1
    verbs: [transport, convey]
    goods: stated

  # What is diverted from Chile was never Chile's.
  - name: divert
    class: send-11.1
    verbs: [divert, redirect, reroute, shift, steer]
    nouns: [diversion]
    subject: supplier
    prepositions: { to: recipient, into: recipient, towards: recipient, toward: recipient, via: via, through: via }
    goods: known

  - name: load
    like: send
    class: spray-9.7
    verbs: [load]
    subject: recipient
    prepositions: { at: supplier, in: supplier, for: recipient }

  - name: supply
    like: send
    class: fulfilling-13.4.1
    verbs: [supply, resupply]
    nouns: [supply]
    agents: [supplier, vendor, provider, contractor, subcontractor, distributor, source]
    object: [product, recipient]
    prepositions: { with: product, for: recipient }
    goods: implied

  - name: provide
    like: supply
    verbs: [provide, furnish, present, equip]
    nouns: [provision]
    goods: stated

  - name: feed
    like: supply
    class: feeding-39.7
    verbs: [feed, serve, backfill]
    goods: implied

  - name: sell
    like: send
    class: give-13.1
    verbs: [sell, resell]
    nouns: [sale]
    agents: [seller]
    goods: stated

  - name: give
    like: send
    class: give-13.1
    verbs: [give, donate, lend, market]
    needs: [recipient]

  - name: make-for
    class: build-26.1
    verbs: [make, manufacture, produce, build, assemble]
    subject: supplier
    prepositions: { for: recipient }
    goods: known
    needs: [supplier, recipient]

  - name: obtain
    class: obtain-13.5.2
    verbs: [obtain, receive, acquire, accept, collect, draw]
    nouns: [receipt, intake]
    agents: [recipient]
    subject: recipient
    prepositions: { from: supplier, out of: supplier, via: via, through: via, along: via, for: recipient }
    goods: known

  - name: get
    like: obtain
    class: get-13.5.1
    verbs: [get, take, take in, bring in, ship in, truck in, pull in, lift, secure, snap up, gather]

  - name: buy
    like: get
    verbs: [buy, purchase, procure, source]
    nouns: [purchase, procurement, buying, lifting, offtake]
    agents: [buyer, purchaser, offtaker, lifter]
    goods: stated

  - name: import
    like: obtain
    class: send-11.1
    verbs: [import]
    nouns: [import, importation, inflow, arrival]
    agents: [importer]
    prepositions: { to: recipient, into: recipient }
    goods: implied

  - name: customer
    like: buy
    agents: [customer, client, consumer, user, destination, market, outlet]
    prepositions: { for: product }
    goods: implied

  - name: process
    like: obtain
    class: other_cos-45.4
    verbs: [process, refine, run, consume, use, burn, regasify]
    prepositions: { at: recipient, on: product }

  - name: book
    like: get
    verbs: [book, line up, order, contract]
    status: planned

  - name: allocate
    like: send
    class: future_having-13.3
    verbs: [allocate, promise, pledge, commit, earmark]
    status: planned

  - name: offer
    like: allocate
    verbs: [offer]
    status: possible

  - name: seek
    like: obtain
    class: hunt-35.1
    verbs: [seek]
    status: possible

  - name: rely
    class: rely-70
    verbs: [rely, depend, lean]
    adjectives: [dependent, reliant]
    nouns: [reliance, dependence, dependency]
    subject: recipient
    prepositions: { on: supplier, upon: supplier, from: supplier, for: product }
    goods: known
    needs: [supplier]

  - name: turn-to
    class: rely-70
    verbs: [turn, switch]
    subject: recipient
    prepositions: { to: supplier, for: product }
    goods: known
    needs: [supplier]

  - name: flow
    class: escape-51.1
    verbs: [flow, go, come, travel, pass, head, sail, move, arrive, originate, land]
    adjectives: [bound, destined]
    nouns: [flow, transit, volume, barrel]
    subject: product
    object: []
    prepositions: { <<: *sending, for: recipient }
    goods: known

  - name: arrive
    like: flow
    verbs: [arrive, land, unload, discharge]
    prepositions: { at: recipient, in: recipient }

  - name: reach
    like: flow
    class: reach-51.8
    verbs: [reach, enter]
    object: [recipient]

  - name: leave
    like: flow
    class: leave-51.2
    verbs: [leave]
    object: [supplier]

  - name: cross
    like: flow
    verbs: [cross, transit]
    object: [via]

  - name: available
    class: seem-109
    adjectives: [available]
    subject: product
    prepositions: { from: supplier, to: recipient, via: via, through: via }
    goods: known
    needs: [supplier]

  - name: route
    class: meander-47.7
    verbs: [run, stretch, extend, go, lead]
    nouns: [pipeline, line, link, interconnector]
    entities: [route]
    subject: via
    object: []
    prepositions: *sending
    goods: implied

  - name: goods-in-transit
    class: send-11.1
    entities: [product]
    prepositions: *sending
    goods: known
