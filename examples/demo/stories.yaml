# The stories of `offtake serve --demo`. Every firm and site in them is invented.
opening:
  - text: Sandhaug Field supplies 90,000 barrels per day of crude oil to Norvik Refinery through the Fjordline Pipeline.
  - text: Norvik Refinery sends diesel to Halden Terminal. The first cargo was unloaded on Monday.
  - text: Brenna Airways buys jet fuel from Norvik Refinery, the airline said in its quarterly report.
    source: Sample Transport Daily
  - text: Skarvik Terminal ships crude oil to Norvik Refinery. Tankers make the crossing twice a week.
  - text: Tindra Field delivers 60,000 barrels per day of crude oil to Skarvik Terminal.
    source: Sample Offshore Report
  - text: Ashgrove Securities downgraded Marrow Chemicals to Hold from Buy, citing the cost of feedstock.
    source: Sample Markets
later:
  - text: Norvik Refinery supplies naphtha to Marrow Chemicals under a five-year agreement.
  - text: Tindra Field halted production on Tuesday after a gas leak. Nobody was hurt, the operator said.
    source: Sample Offshore Report
  - text: Castellan Energy supplies natural gas to Marrow Chemicals through the Westmere Pipeline.
  - text: Halden Terminal delivers diesel to Ostrand Freight, which runs 400 trucks in the north.
    source: Sample Transport Daily
  - text: Tidewell Offshore won a $120 million contract from Castellan Energy.
    source: Sample Markets
  - text: Marrow Chemicals sells polyethylene to Lindqvist Packaging. Volumes rose by a tenth last year.
  - text: Kestrel Mining will buy diesel from Halden Terminal next year, the miner said on Wednesday.
  - text: Kestrel Mining sells copper concentrate to Ostrand Smelting.
    source: Sample Markets
  - text: Orrin Field sends natural gas to Valmora LNG Terminal through the Eastreach Pipeline.
    source: Sample Offshore Report
  - text: Valmora LNG Terminal ships LNG to Castellan Energy. The terminal loaded twelve cargoes in the quarter.
  - text: Castellan Energy has stopped supplying natural gas to Marrow Chemicals after a dispute over prices.
  - text: Marrow Chemicals may buy natural gas from Solberg Gas, two people close to the talks said.
    source: Sample Markets
  - text: Ashgrove Securities upgraded Tidewell Offshore to Buy from Hold.
    source: Sample Markets
  - text: Ostrand Smelting supplies copper to Veyra Cables, which makes power lines for wind farms.
  - text: The Coastal Safety Authority fined Kestrel Mining $4 million over a spill at its harbour.
  - text: Castellan Energy sells natural gas to Highmoor Power under a contract that runs for ten years.
  - text: Tindra Field resumed production on Friday after repairs.
    source: Sample Offshore Report
  - text: Skarvik Terminal also sends crude oil to Elvestad Refinery.
  - text: Elvestad Refinery will supply jet fuel to Brenna Airways from next summer.
    source: Sample Transport Daily
  - text: Elvestad Refinery does not buy crude oil from Sandhaug Field, a spokeswoman said.
  - text: Veyra Cables won a $45 million contract from Highmoor Power.
    source: Sample Markets
  - text: Fjordline Pipeline was shut down on Sunday after a power failure at a pumping station.
    source: Sample Offshore Report
  - text: Highmoor Power supplies electricity to Ostrand Smelting.
  - text: Lindqvist Packaging sells plastic film to Greenvale Foods.
