# Other names of regions.
- { name: British Columbia, type: LOC, aliases: [B.C.] }
- { name: Persian Gulf, type: LOC, aliases: [Arab Gulf] }
- { name: Northern Sea Route, type: LOC, aliases: [NSR] }
- { name: Amsterdam-Rotterdam-Antwerp, type: LOC, aliases: [ARA] }
