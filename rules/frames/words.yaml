# yaml-language-server: $schema=../schemas/frames.json
# Nouns are in the singular and verbs in their base form.
words:
  goods: oil, crude, gas, fuel, petroleum, gasoline, petrol, diesel, condensate, feedstock, product, blend,
    distillate, energy, electricity, power, coal, coke, uranium, hydrogen, ammonia, ethanol, methanol, biofuel,
    biodiesel, steam, steel, iron, ore, copper, aluminium, aluminum, alumina, bauxite, nickel, zinc, lithium, cobalt,
    gold, silver, tin, metal, mineral, concentrate, cathode, anode, graphite, scrap, slab, coil, pellet, cement,
    timber, lumber, pulp, paper, glass, rubber, plastic, resin, polymer, chemical, petrochemical, fertiliser,
    fertilizer, potash, urea, grain, wheat, corn, maize, barley, rice, soybean, soy, soymeal, sorghum, oilseed, sugar,
    coffee, cocoa, tea, cotton, food, meat, beef, pork, poultry, chicken, fish, milk, dairy, fruit, vegetable, wine,
    beer, water, wool, fibre, fiber, chip, semiconductor, wafer, processor, battery, cell, panel, module, display,
    screen, sensor, component, part, equipment, machinery, machine, engine, turbine, motor, cable, hardware, software,
    device, material, ingredient, car, truck, vehicle, bus, aircraft, jet, plane, helicopter, locomotive, tyre, tire,
    weapon, arms, missile, drone, ammunition, vaccine, drug, medicine, goods, good, commodity, merchandise, service,
    textile, clothing, apparel
  notGoods: stake, share, stock, interest, equity, holding, ownership, control, asset, business, company, firm, group,
    unit, division, subsidiary, arm, operation, venture, brand, portfolio, rival, maker, producer, operator, bank,
    startup, refinery, plant, factory, mill, mine, field, oilfield, block, terminal, pipeline, facility, station,
    project, site, airport, brewery, hotel, hospital, shop, office, headquarters, estate, club, newspaper, patent,
    land, acreage, property, building, store, chain, network, right, licence, license, lease, concession, franchise,
    money, budget, cash, fund, funding, financing, finance, loan, credit, debt, bond, note, security, dollar, euro,
    payment, revenue, profit, income, earnings, return, dividend, value, growth, saving, capital, investment, subsidy,
    fee, cost, price, tax, discount, future, futures, option, contract, deal, agreement, order, offer, bid, tender,
    waiver, quota, exemption, approval, permit, permission, support, boost, relief, help, assistance, guarantee,
    protection, cover, information, detail, data, figure, estimate, forecast, guidance, outlook, update, comment,
    statement, speech, report, result, evidence, proof, answer, response, message, letter, signal, warning, notice,
    document, news, advice, idea, insight, view, example, reason, explanation, verdict, ruling, blow, performance,
    promise, plan, policy, strategy, access, ability, opportunity, incentive, benefit, advantage, flexibility, basis,
    framework, alternative, way, time, day, week, decade, season, month, year, quarter, job, people, person, worker,
    employee, troop, soldier, passenger, team, delegation, official, market, industry, sector, economy, demand, need,
    capacity, inflation, risk, problem, role, purpose, sentence, term, lot, thing, case, room, decision, sense,
    difference, move, effort, request, application, preparation, progress, headline, home, reputation, stage, record,
    level, rate, total, place, route, source, link, connection, production, reserve, name, title
  measures: barrel, bbl, bpd, b/d, mb/d, kb/d, mmbbl, boe, tonne, ton, mt, mtpa, tpa, bcm, mcm, bcf, mmcf, tcf, bcfd,
    mmcfd, mmbtu, litre, liter, gallon, metre, meter, foot, bushel, cargo, shipload, tankerful, consignment, volume,
    megawatt, mw, gigawatt, gwh, twh, grade, supply, shipment, delivery, export, import, flow, molecule
  portions: output, percent, %, pct, half, third, quarter, fifth, tenth, share, part, portion, bulk, majority, rest,
    remainder, amount, quantity, total, lot, batch, load, parcel, type, kind, range, variety, mix, worth, million,
    billion, thousand, average, record, number, stream, drop, equivalent, unit, day, year, production, purchase
  holders: refinery, plant, terminal, port, field, oilfield, platform, facility, hub, complex, station, mill, mine,
    factory, smelter, depot, tank, storage, site, project, basin, well, reserve, deposit, reservoir, unit, train,
    coast, border, market, region, area, province, state, city, town, island, country, nation, part, destination,
    center, centre, grid, network, north, south, east, west, buyer, customer, client, consumer, user, importer,
    refiner, utility, supplier, vendor, provider, producer, exporter, seller, trader, company, firm, maker,
    manufacturer, government, subsidiary, arm, household, industry, farmer, operation, distributor, retailer, army,
    military, navy, shore, strait, canal, sea, portion, sand, oilsand, belt, corridor, berth, end, point, yard, works,
    fractionator, cracker, entity, member, partner, ally, neighbour, neighbor, source, giant, major, group
  carriers: pipeline, pipe, line, link, interconnector, system, route, conduit, tanker, vessel, ship, supertanker,
    carrier, vlcc, barge, truck, railway, rail
  handling: cut, reduce, lower, curb, trim, slash, halve, limit, restrict, scale, wind, phase, cap, halt, stop,
    suspend, cease, end, cancel, pause, freeze, resume, restart, start, begin, continue, maintain, keep, increase,
    raise, boost, lift, double, triple, expand, ramp, step, hike, grow, diversify, shift, switch, divert, redirect,
    replace, make, take, secure, approve, finance, ban, plan, prepare, consider, lessen, accelerate, delay, defer,
    postpone, complete, launch, report, record, post, see, have, depend, rely, dependent, reliant, restore, shun,
    avoid, discontinue, terminate, sign, agree
  deals: contract, deal, agreement, pact, accord, memorandum, mou, understanding, talk, negotiation, arrangement
  phraseOwners: threat, risk, response, reaction, answer, alternative, rival, discount, premium, access, visit, trip,
    letter, blow, damage, challenge, benefit, boost, loan, aid, payment, debt, waiver, exemption, approval,
    permission, pressure, competition, demand, request, opposition, support, help, call, sanction, tariff, data,
    figure, report, statement, comment, analyst, official, revenue, income, proceeds, withdrawal, exit, independence,
    ambassador, tie, message
