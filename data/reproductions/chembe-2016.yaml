id: chembe-2016
source: Chembe (2016)
title: Modeling heat-related mortality based on greenhouse emissions in OECD countries
citation: >-
  Chembe, A. N. (2016). Modeling heat-related mortality based on greenhouse emissions in OECD countries.
  Research project in actuarial science, Strathmore University, Nairobi.
summary: >-
  The paper correlates the Lee-Carter index of five countries with their greenhouse gas emissions, and
  concludes from two deviances that emissions improve the model.
faults:
  - >-
    Table 1 (p. 18) correlates two trending series, and such series correlate whether or not they are related.
    For US males the correlation is 0.80 in levels and 0.002 in yearly changes.
  - >-
    Table 2 (p. 23) rests on artificial strata, as the paper says (section 3.4, p. 13). It takes the two columns for the
    deviances of two models. They behave as one fit's deviance over two different divisors: this is an inference, from
    simulating the same steps. Japan, where the correlation is zero, then shows the same "improvement". So agreement
    with Table 2 does not support the paper's conclusion.

roles:
  - id: mortality
    label: Deaths
    kind: mortality
    content: Deaths and exposure in the USA, the UK, Japan, Germany and Canada, by sex and single age, 1990-2012.
    downloads:
      - publisher: Human Mortality Database
        url: https://www.mortality.org
        steps: >-
          With a free account, take Deaths 1x1 and Exposure to risk 1x1 for USA, GBR_NP, JPN, DEUTNP and
          CAN. Give all the files together.
    areas: {USA: [], UK: [], Japan: [], Germany: [], Canada: []}
  - id: emissions
    label: Emissions
    kind: series
    content: Greenhouse gas emissions per head in the same countries, 1990-2012.
    downloads:
      - publisher: OECD Data Explorer
        url: https://data-explorer.oecd.org
        steps: >-
          In the greenhouse gas inventories, choose total emissions without land use, per person, from
          1990. Download them as CSV.
    areas: {USA: [], UK: [], Japan: [], Germany: [], Canada: []}
    columns:
      emissions: (?=.*(ghg|greenhouse))(?=.*(cap|person|head|_ps\b)).*

runs:
  - id: index
    title: Emissions and mortality
    study: covariate
    years: 1990-2012
    data: {dataset: mortality, series: emissions}
    parameters: {sexes: [male, female], ages: 0-100, transform: log, strata: []}
    evidence: [finding, correlation, models]
  - id: strata
    title: The simulated strata
    study: covariate
    years: 1990-2012
    data: {dataset: mortality, series: emissions}
    parameters: {sexes: [male, female], ages: 0-110, transform: log, strata: [], artificialStrata: true}
    evidence: [artificial]

example:
  - title: Danish mortality and world carbon emissions
    study: covariate
    parameters:
      {dataset: denmark, series: world-climate, column: carbon_emissions, sexes: [male, female],
       ages: 0-99, years: 1990-2012, strata: [], artificialStrata: true}

reasons:
  - when: {read: improvement}
    follows: improvement
    label: From its deviances
    text: The fall from the printed base deviance to the printed total.
  - when: {in: Table 1, area: [Japan, Canada]}
    label: Perhaps revised emissions
    text: >-
      Emissions per head have little trend in Japan and Canada, so the correlation may turn on small
      revisions between OECD releases.
  - when: {in: Table 1}
    label: Perhaps another release
    text: The OECD and the Human Mortality Database revise past years, so this data may differ from the paper's of 2016.
  - when: {read: improvement}
    label: Perhaps other divisors
    text: >-
      The gap is a random draw, and depends on the numbers of ages and strata, which the paper does not state. It may
      have used other numbers than the 111 ages and 24 strata here.
  - when: {in: Table 2}
    label: Perhaps chance
    text: >-
      The paper's figures are one simulation, whose seed it does not give. One pair of draws in twenty lies
      further apart than the margin; the data may also be another release.

labels:
  males: {sex: male}
  females: {sex: female}
  base: {read: base}
  total: {read: total}
  improvement: {read: improvement}

tables:
  - name: Table 1
    title: Correlation of the mortality index with log emissions per head
    at: {run: index, table: correlations, read: pearson}
    figures: |
      area    |  males | females
      USA     | 0.7887 |  0.8855
      UK      | 0.9562 |  0.9601
      Japan   | 0.0812 |  0.0106
      Germany | 0.9652 |  0.9754
      Canada  | 0.0490 |  0.1420

  - name: Table 2
    title: Base and total deviance of the simulated strata
    caption: >-
      Both figures of each pair are random draws, so a deviance is within noise at 2.8% and an improvement
      at 0.33 points.
    at: {run: strata, table: artificial-strata}
    # Over 30 seeds on each sex in the USA.
    simulationError: {base: 1%, total: 1%, improvement: 0.12}
    figures: |
      area    | sex     |     base |    total | improvement
      USA     | males   | 12168.26 | 11603.25 |       4.64%
              | females | 12027.36 | 11604.90 |       3.51%
      UK      | males   |  2998.32 |  2848.19 |       5.01%
              | females |  3215.56 |  3074.12 |       4.40%
      Germany | males   |  4103.12 |  3880.07 |       5.44%
              | females |  4615.79 |  4396.64 |       4.75%
