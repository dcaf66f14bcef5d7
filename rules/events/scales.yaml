# yaml-language-server: $schema=../schemas/events.json
scales:
  - name: broker
    grades:
      - strong buy, top pick, conviction buy, conviction-buy, strong-buy
      - buy, speculative buy, long-term buy, trading buy
      - outperform, outperformer, market outperform, mkt outperform, sector outperform, sector outperformer, overweight,
        over-weight, accumulate, add, moderate buy, positive, attractive, above average
      - hold, neutral, market perform, mkt perform, market-perform, sector perform, sector performer, peer perform,
        perform,
        equal weight, equal-weight, equalweight, market weight, sector weight, in line, in-line, inline
      - underperform, underperformer, market underperform, sector underperform, underweight, under-weight, reduce,
        moderate sell, negative, cautious, below average
      - sell, avoid
      - strong sell
  # S&P's and Fitch's grades, beside Moody's.
  - name: credit
    lowestInvestmentGrade: BBB-
    grades:
      - AAA, Aaa, triple-A
      - AA+, Aa1, AA-plus
      - AA, Aa2
      - AA-, Aa3, AA-minus
      - A+, A1, A-plus
      - A, A2
      - A-, A3, A-minus
      - BBB+, Baa1, BBB-plus
      - BBB, Baa2
      - BBB-, Baa3, BBB-minus, investment grade, investment-grade
      - BB+, Ba1, BB-plus, junk, speculative grade, non-investment grade, sub-investment grade
      - BB, Ba2
      - BB-, Ba3, BB-minus
      - B+, B1, B-plus
      - B, B2
      - B-, B3, B-minus
      - CCC+, Caa1, CCC-plus
      - CCC, Caa2
      - CCC-, Caa3, CCC-minus
      - CC, Ca
      - C
      - SD, RD, selective default, restricted default
      - D, default
