# yaml-language-server: $schema=../schemas/frames.json
frames:
  - name: flow
    like: send
    class: escape-51.1
    verbs: [flow, go, come, travel, pass, head, sail, move, arrive, originate, land]
    adjectives: [bound, destined]
    nouns: [flow, transit, volume, barrel]
    subject: product
    object: []
    prepositions: { for: recipient }
    goods: known
    examples:
      - text: The gas comes from Bolivia.
        relations: [{ supplier: Bolivia, product: gas }]

  - name: arrive
    like: flow
    verbs: [arrive, end up, land, unload, discharge]
    prepositions: { at: recipient, in: recipient }
    examples:
      - text: Nigerian LNG arrived in Portugal.
        relations: [{ supplier: Nigerian, recipient: Portugal, product: LNG }]

  - name: reach
    like: flow
    class: reach-51.8
    verbs: [reach, enter]
    object: [recipient]
    examples:
      - text: Kazakh oil has reached Germany.
        relations: [{ supplier: Kazakh, recipient: Germany, product: oil }]

  - name: leave
    like: flow
    class: leave-51.2
    verbs: [leave]
    object: [supplier]
    examples:
      - text: The diesel left Kuwait for France.
        relations: [{ supplier: Kuwait, recipient: France, product: diesel }]

  - name: cross
    like: flow
    verbs: [cross, transit]
    object: [via]
    examples:
      - text: Algerian gas crosses Tunisia.
        relations: [{ supplier: Algerian, via: [Tunisia], product: gas }]

  - name: available
    class: seem-109
    adjectives: [available]
    subject: product
    prepositions: { from: supplier, to: recipient, via: via, through: via }
    goods: known
    needs: [supplier]
    examples:
      - text: Gas is available from Refinery A.
        relations: [{ supplier: Refinery A, product: Gas }]

  - name: route
    like: send
    class: meander-47.7
    verbs: [run, stretch, extend, go, lead]
    nouns: [pipeline, line, link, interconnector]
    entities: [route]
    subject: via
    object: []
    goods: implied
    examples:
      - text: The Medgaz pipeline runs from Algeria to Spain.
        relations: [{ supplier: Algeria, recipient: Spain, via: [Medgaz pipeline] }]

  - name: goods-in-transit
    like: send
    subject: product
    entities: [product]
    goods: known
    examples:
      - text: Saudi crude to Asia became cheaper.
        relations: [{ supplier: Saudi, recipient: Asia, product: crude }]

  - name: connect
    like: route
    class: mix-22.1
    verbs: [link, connect]
    object: [supplier]
    prepositions: { with: recipient }
    needs: [supplier, recipient]
    examples:
      - text: The Greenstream pipeline links Libya to Italy.
        relations: [{ supplier: Libya, recipient: Italy, via: [Greenstream pipeline] }]
