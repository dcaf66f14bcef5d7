# Goods whose names would otherwise pass for crude oil, natural gas or refined products.
- name: vegetable oils
  aliases: [edible oil, cooking oil]
  kinds: [palm oil, olive oil, sunflower oil, soybean oil, soy oil, rapeseed oil, canola oil, coconut oil, corn oil]
- { name: fish oil }
- { name: essential oils }
- { name: industrial gases, kinds: [helium, hydrogen, oxygen, nitrogen, neon, argon] }
- { name: helium, aliases: [helium gas] }
- { name: hydrogen, aliases: [hydrogen gas, hydrogen fuel] }
- { name: neon, aliases: [neon gas] }
- { name: tear gas }
- { name: nuclear fuel, aliases: [uranium fuel, reactor fuel, spent fuel] }
- { name: rocket fuel }

- { name: grain, aliases: [cereals], kinds: [wheat, corn, barley, rice, oats, rye, sorghum] }
- { name: corn, aliases: [maize] }
- { name: fertiliser, aliases: [fertilizer], kinds: [urea, potash, phosphate] }
- { name: semiconductors, aliases: [chips, microchips] }
