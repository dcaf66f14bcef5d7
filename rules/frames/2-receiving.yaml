# yaml-language-server: $schema=../schemas/frames.json
frames:
  - name: obtain
    class: obtain-13.5.2
    verbs: [obtain, receive, acquire, accept, collect, draw]
    nouns: [receipt, intake]
    agents: [recipient]
    subject: recipient
    prepositions: { from: supplier, out of: supplier, via: via, through: via, along: via, for: recipient }
    goods: known
    examples:
      - text: Terminal B obtained oil from Refinery A.
        relations: [{ supplier: Refinery A, recipient: Terminal B, product: oil }]
      - text: Terminal B obtained oil.
        relations: [{ recipient: Terminal B, product: oil }]

  - name: get
    like: obtain
    class: get-13.5.1
    verbs: [get, take, take in, bring in, ship in, truck in, pull in, lift, secure, snap up, gather]
    examples:
      - text: Italy gets gas from Algeria.
        relations: [{ supplier: Algeria, recipient: Italy, product: gas }]

  - name: buy
    like: get
    verbs: [buy, purchase, procure, source]
    nouns: [purchase, procurement, buying, lifting, offtake]
    agents: [buyer, purchaser, offtaker, lifter, taker]
    prepositions: { in: supplier }
    goods: stated
    examples:
      - text: Egypt did not buy wheat from France.
        relations: [{ supplier: France, recipient: Egypt, product: wheat, status: denied }]

  - name: import
    like: obtain
    class: send-11.1
    verbs: [import]
    nouns: [import, importation, inflow, arrival]
    agents: [importer]
    prepositions: { to: recipient, into: recipient }
    goods: implied
    examples:
      - text: Chinese imports of Australian coal rose.
        relations: [{ supplier: Australian, recipient: Chinese, product: coal }]

  - name: customer
    like: buy
    agents: [customer, client, consumer, user, destination, market, outlet]
    prepositions: { for: product }
    goods: implied
    examples:
      - text: Foxconn's customers include Sony.
        relations: [{ supplier: Foxconn, recipient: Sony }]
      - text: Infosys has clients in 50 countries, including Daimler.
        relations: [{ supplier: Infosys, recipient: Daimler }]
      - text: Some of Capita's clients include Tesco.
        relations: [{ supplier: Capita, recipient: Tesco }]
      - text: Capita's client list includes Tesco.
        relations: [{ supplier: Capita, recipient: Tesco }]
      - text: Hartley works with clients such as Tesco.
        relations: [{ supplier: Hartley, recipient: Tesco }]
      - text: Its clients include Tesco.
        relations: []

  - name: process
    like: obtain
    class: other_cos-45.4
    verbs: [process, refine, run, regasify]
    prepositions: { at: recipient, on: product }
    examples:
      - text: The Leuna refinery processes crude.
        relations: [{ recipient: Leuna refinery, product: crude }]

  - name: use
    like: obtain
    class: consume-66
    verbs: [use, consume, burn]
    needs: [supplier]
    examples:
      - text: Tesla uses batteries from Panasonic.
        relations: [{ supplier: Panasonic, recipient: Tesla, product: batteries }]

  - name: book
    like: get
    verbs: [book, line up, order, contract]
    status: planned
    examples:
      - text: Pakistan has booked LNG from Qatar.
        relations: [{ supplier: Qatar, recipient: Pakistan, product: LNG, status: planned }]

  - name: seek
    like: obtain
    class: hunt-35.1
    verbs: [seek]
    status: possible
    examples:
      - text: Bangladesh is seeking LNG from Oman.
        relations: [{ supplier: Oman, recipient: Bangladesh, product: LNG, status: possible }]

  - name: rely
    class: rely-70
    verbs: [rely, depend, lean]
    adjectives: [dependent, reliant]
    nouns: [reliance, dependence, dependency]
    subject: recipient
    prepositions: { on: supplier, upon: supplier, from: supplier, for: product }
    goods: known
    needs: [supplier]
    examples:
      - text: Moldova relies on Romania for electricity.
        relations: [{ supplier: Romania, recipient: Moldova, product: electricity }]

  - name: turn-to
    class: rely-70
    verbs: [turn, switch]
    subject: recipient
    prepositions: { to: supplier, for: product }
    goods: known
    needs: [supplier]
    examples:
      - text: Germany turned to Norway for gas.
        relations: [{ supplier: Norway, recipient: Germany, product: gas }]
