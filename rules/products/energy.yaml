# Asking the graph for a product also finds its kinds. Case, accents and plurals don't matter, and a longer phrase is
# read by its last words, so "sour Russian crude" needs no entry.

- name: hydrocarbons
  aliases: [fossil fuels]
  kinds: [petroleum, natural gas, natural gas liquids]

- name: petroleum
  kinds: [crude oil, refined products]

- name: crude oil
  aliases: [crude, oil, crude petroleum]
  kinds: [condensate, shale oil, heavy crude, light crude, sour crude, sweet crude, synthetic crude, diluted bitumen,
    Agbami, Alaska North Slope, Arab Extra Light, Arab Heavy, Arab Light, Arab Medium, Azeri Light, Basrah Heavy,
    Basrah Light, Basrah Medium, Bonga, Bonny Light, Boscan, Brent, BTC Blend, Cabinda, Castilla, Cold Lake, CPC Blend,
    Dalia, Dar Blend, Das Blend, Djeno, Doba, Dubai, Ekofisk, Es Sider, Escravos, ESPO, Forcados, Forties, Girassol,
    Iranian Heavy, Iranian Light, Isthmus, Johan Sverdrup, KEBCO, Kirkuk, Kuwait Export, Light Louisiana Sweet, Liza,
    Mars, Maya, Merey, Minas, Murban, Napo, Nile Blend, Oman Blend, Oriente, Oseberg, Qua Iboe, Saharan Blend, Sharara,
    Siberian Light, Sokol, Tapis, Tupi, Upper Zakum, Urals, Vasconia, West Texas Intermediate, West Texas Sour,
    Western Canadian Select]
- { name: Saharan Blend, aliases: [Sahara Blend, Saharan crude, Saharan crude oil] }
- { name: Urals, aliases: [Urals blend, Russian Export Blend] }
- { name: Brent, aliases: [Brent blend] }
- { name: ESPO, aliases: [ESPO blend] }
- { name: Forties, aliases: [Forties blend] }
- { name: Arab Light, aliases: [Arabian Light] }
- { name: Arab Heavy, aliases: [Arabian Heavy] }
- { name: Arab Medium, aliases: [Arabian Medium] }
- { name: Basrah Light, aliases: [Basra Light] }
- { name: Basrah Heavy, aliases: [Basra Heavy] }
- { name: Basrah Medium, aliases: [Basra Medium] }
- { name: West Texas Intermediate, aliases: [WTI, WTI Midland] }
- { name: Western Canadian Select, aliases: [WCS, Western Canada Select] }
- { name: Light Louisiana Sweet, aliases: [LLS, Louisiana Light Sweet] }
- { name: heavy crude, aliases: [heavy oil, heavy crude oil] }
- { name: light crude, aliases: [light oil, light crude oil] }
- { name: sour crude, aliases: [sour crude oil] }
- { name: sweet crude, aliases: [sweet crude oil] }
- { name: synthetic crude, aliases: [syncrude, synthetic crude oil] }
- { name: diluted bitumen, aliases: [dilbit] }

- name: refined products
  aliases: [petroleum products, oil products, refined oil, refined petroleum, refined fuel, oil derivatives, fuel]
  kinds: [gasoline, distillates, fuel oil, naphtha, bitumen, lubricants, petroleum coke, vacuum gas oil]
- { name: gasoline, aliases: [petrol, motor gasoline, motor spirit], kinds: [aviation gasoline] }
- { name: distillates, aliases: [distillate fuel, distillate fuel oil], kinds: [diesel, heating oil, kerosene] }
- { name: diesel, aliases: [diesel fuel, diesel oil, gasoil, gas oil], kinds: [ULSD] }
- { name: kerosene, kinds: [jet fuel] }
- { name: jet fuel, aliases: [aviation fuel, aviation turbine fuel, jet kerosene] }
- { name: fuel oil, aliases: [residual fuel, mazut, furnace oil], kinds: [bunker fuel, HSFO, VLSFO] }
- { name: bunker fuel, aliases: [marine fuel, bunker oil] }
- { name: bitumen, aliases: [asphalt] }
- { name: lubricants, aliases: [lubricating oil, base oil, engine oil, motor oil] }
- { name: petroleum coke, aliases: [petcoke] }
- { name: vacuum gas oil, aliases: [VGO, vacuum gasoil] }

- name: natural gas
  aliases: [gas, methane]
  kinds: [LNG, CNG, pipeline gas, shale gas, coal seam gas, associated gas, rich gas, dry gas]
- { name: LNG, aliases: [liquefied natural gas, liquified natural gas, liquid natural gas, liquefied gas] }
- { name: CNG, aliases: [compressed natural gas] }
- { name: pipeline gas, aliases: [piped gas] }
- { name: coal seam gas, aliases: [coalbed methane, CSG, CBM] }

- { name: natural gas liquids, aliases: [NGL, gas liquids], kinds: [LPG, ethane, natural gasoline] }
- { name: LPG, aliases: [liquefied petroleum gas, cooking gas], kinds: [propane, butane] }

- name: petrochemicals
  aliases: [petrochemical products]
  kinds: [ethylene, propylene, benzene, styrene, paraxylene, methanol, polyethylene, polypropylene]

- { name: biofuels, aliases: [renewable fuels], kinds: [ethanol, biodiesel, renewable diesel, biogas] }
- { name: coal, kinds: [coking coal, thermal coal, lignite, anthracite] }
- { name: electricity, aliases: [electric power, power] }
