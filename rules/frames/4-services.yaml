# yaml-language-server: $schema=../schemas/frames.json
frames:
  - name: do-for
    like: make-for
    verbs: [print, paint, construct, fabricate, engineer, operate, manage, perform, undertake, repair]
    betweenFirms: true
    examples:
      - text: Bertelsmann prints catalogues for retailers such as Tesco.
        relations: [{ supplier: Bertelsmann, recipient: Tesco, product: catalogues }]
      - text: Nissan manages expectations for Europe.
        relations: []

  - name: work-for
    class: employment-95.3
    verbs: [work, produce, manufacture]
    subject: supplier
    object: []
    prepositions: { for: recipient }
    goods: implied
    needs: [supplier, recipient]
    betweenFirms: true
    examples:
      - text: Aardman Animations works for broadcasters including the BBC.
        relations: [{ supplier: Aardman Animations, recipient: BBC }]
      - text: Maria Lopez worked for Siemens.
        relations: []
      - text: Glencore is working on a bid for Rio Tinto.
        relations: []

  - name: adviser
    like: work-for
    agents: [adviser, advisor, consultant, auditor]
    prepositions: { to: recipient }
    examples:
      - text: Barclays acted as financial adviser to Unilever.
        relations: [{ supplier: Barclays, recipient: Unilever }]

  - name: hire
    class: hire-13.5.3
    verbs: [hire, contract, subcontract]
    subject: recipient
    object: [supplier]
    goods: implied
    needs: [supplier, recipient]
    betweenFirms: true
    examples:
      - text: Deloitte was hired by Nokia.
        relations: [{ supplier: Deloitte, recipient: Nokia }]
      - text: Nokia hired an engineer from Ericsson.
        relations: []

  # Without a task these say other things: a plant is commissioned, and a subsidiary retained.
  - name: commission
    like: hire
    verbs: [commission, engage, retain, employ, appoint]
    needs: [supplier, recipient, product]
    examples:
      - text: Alstom was commissioned by Amtrak to build locomotives.
        relations: [{ supplier: Alstom, recipient: Amtrak, product: locomotives }]
      - text: Fiat retained Ferrari.
        relations: []

  - name: outsource
    like: hire
    verbs: [outsource, subcontract]
    object: [product]
    prepositions: { to: supplier }
    examples:
      - text: Vodafone outsourced its billing to Infosys.
        relations: [{ supplier: Infosys, recipient: Vodafone, product: billing }]
