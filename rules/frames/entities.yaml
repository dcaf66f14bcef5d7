# yaml-language-server: $schema=../schemas/frames.json
entityTypes:
  ORG: party
  LOC: place
  REF: site
  TERM: site
  OFI: site
  PIPE: route
  PROD: product
  PER: ignored

# "the refinery" stands for an earlier name of one of these types.
anaphors:
  refinery: [REF]
  plant: [REF, TERM]
  complex: [REF]
  facility: [REF, TERM, OFI]
  site: [REF, TERM, OFI]
  terminal: [TERM]
  port: [TERM]
  hub: [TERM]
  field: [OFI]
  oilfield: [OFI]
  platform: [OFI]
  pipeline: [PIPE]
  line: [PIPE]
  link: [PIPE]
  system: [PIPE]
  conduit: [PIPE]
  project: [PIPE, TERM, OFI]
  company: [ORG]
  firm: [ORG]
  group: [ORG]
  corporation: [ORG]
  refiner: [ORG]
  utility: [ORG]
  major: [ORG]
  giant: [ORG]
  maker: [ORG]
  manufacturer: [ORG]
  miner: [ORG]
  carmaker: [ORG]
  automaker: [ORG]
  chipmaker: [ORG]
  steelmaker: [ORG]
  airline: [ORG]
  retailer: [ORG]
  producer: [ORG, LOC]
  country: [LOC]
  nation: [LOC]
  kingdom: [LOC]
  republic: [LOC]
  emirate: [LOC]
  island: [LOC]
  bloc: [LOC, ORG]
  region: [LOC]
  province: [LOC]
  continent: [LOC]
