id: stat0035-2021
source: STAT0035 (2021)
title: Applying and extending the Lee-Carter model
citation: Candidate KQVN9 (2021). Applying and extending the Lee-Carter model. Project report for the course STAT0035.
summary: >-
  The report fits Lee-Carter to the United Kingdom, groups the local areas of England and Wales with a
  regression tree, and asks whether a model for each group forecasts better than one for all.
faults:
  - >-
    It says that areas are grouped by the coefficient of variation of age (section 4.1.2, pp. 22-24). On the ONS's
    population that gives groups of 29, 73, 48 and 22 areas. Its own 93, 41, 29 and 9 come out from the standard deviation
    of the head counts over mean age, which mostly measures an area's size. So that is probably what was computed.
  - >-
    The denominator of its formula for recombining the groups (section 4.4.1, p. 28) is loosely written. The text and the
    code (section 6.0.8) rightly weight the groups by their population at each age.
  - >-
    Its mean residual by area and month is "NA" (section 3.4, pp. 19-21), probably from months with no deaths on the
    Isles of Scilly.

roles:
  - id: mortality
    label: UK life table
    kind: mortality
    content: The United Kingdom's male life table by single age, 1922-2018.
    downloads:
      - publisher: Human Mortality Database
        url: https://www.mortality.org
        steps: With a free account, take the period life table for males, 1x1, of GBR_NP.
    areas: {United Kingdom: []}
    assumed: United Kingdom
  - id: population
    label: Local population
    kind: mortality
    content: The mid-2018 population of the counties and unitary authorities of England and Wales, by single age and ONS code.
    downloads:
      - publisher: Office for National Statistics
        url: https://www.ons.gov.uk
        steps: Take the population estimates for mid-2018 with the local authority codes of 2019, all persons.
    otherwise: mortality
    years: 2018
    # Unitary authorities, boroughs and counties, without Bournemouth.
    codes: (?!E06000058)(E06|E08|E09|E10|W06)\d+
    fewestAreas: 150
  - id: monthly-deaths
    label: Monthly deaths
    kind: mortality
    content: Deaths in the same areas in each month of 2018. They take the local population.
    downloads:
      - publisher: Office for National Statistics
        url: https://www.ons.gov.uk
        steps: Take the monthly figures on deaths registered by area of usual residence, 2018.
    population: population
    codes: (?!E06000058)(E06|E08|E09|E10|W06)\d+
    fewestAreas: 150
  - id: local-deaths
    label: Local deaths
    kind: mortality
    content: Deaths in the same areas by age group, 2013-2019. They take the local population, if it is given, as the report does.
    downloads:
      - publisher: Nomis
        url: https://www.nomisweb.co.uk
        steps: >-
          Query the mortality statistics by county and unitary authority, age group and year.
    population: population
    otherwise: mortality
    codes: (?!E06000058)(E06|E08|E09|E10|W06)\d+
    fewestAreas: 150
    ageStarts: [0, 1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90]

runs:
  - id: national
    title: Lee-Carter for the United Kingdom
    study: compare-models
    years: 1922-2018
    data: {dataset: mortality}
    parameters: {sex: male, ages: 0-109, models: [lee-carter-svd]}
    evidence: [fit, model-lee-carter-svd, method]
  - id: months
    title: Areas in the place of ages
    study: area-trends
    years: 2018
    data: {dataset: monthly-deaths}
    parameters: {sex: total, monthLength: equal}
  - id: counts
    title: Groups by the spread of head counts
    study: area-clusters
    years: 2018
    data: {dataset: population}
    parameters: {sex: total, statistic: count-spread, clusters: 4}
    evidence: [finding, clusters]
  - id: ages
    title: Groups by the variation of age
    study: area-clusters
    years: 2018
    data: {dataset: population}
    parameters: {sex: total, statistic: age-variation, clusters: 4}
    evidence: [finding, clusters]
  - id: models
    title: A model for each group
    study: area-clusters
    years: 2013-2019
    data: {dataset: local-deaths}
    parameters: {sex: total, statistic: count-spread, clusters: 4, holdOut: 1}
    evidence: [finding, proposal-2, comparison, method]

example:
  - title: Lee-Carter for Danish men
    study: compare-models
    parameters: {dataset: denmark, sex: male, ages: 0-99, models: [lee-carter-svd], paths: 1000}
  - title: Groups of simulated regions
    study: area-clusters
    parameters: {dataset: simulated-regions, boundaries: simulated-regions-map, holdOut: 1}

reasons:
  - when: {read: total}
    follows: all-areas
    label: From its group sizes
    text: >-
      The four printed groups (section 4.3) add up to 172. The text may leave out Bournemouth or Hertfordshire,
      which it drops from the data and from the maps (section 3).
  - when: {read: areas, cluster: 4}
    follows: members
    label: From its list
    text: The number of areas that the report lists for the group.
  - when: {run: national}
    label: Perhaps not the life table
    text: The report uses the life table's rates, which are smoothed at old ages. Raw deaths over exposure may leave larger residuals.
  - when: {run: [counts, months]}
    label: Perhaps another release
    text: The ONS revises its figures and its areas, so these may differ from those that the report took in 2021.
  - when: {run: models}
    label: Perhaps other weights
    text: >-
      The report groups the areas by their single-year head counts of 2018. Here the groups come from the age groups of
      the deaths, and may differ.

labels:
  Residual SD: {model: lee-carter-svd}
  January has the highest rates: {rank: period, period: 2018-01, read: observed}
  September has the lowest rates: {rank: period, period: 2018-09, read: observed, first: lowest}
  The City of London has the largest residuals: {rank: area, area: E09000001, read: residual, except: E06000053}
  by head counts: {run: counts}
  Group 1: {cluster: 1}
  Group 2: {cluster: 2}
  Group 3: {cluster: 3}
  Group 4: {cluster: 4}
  Barnsley: {area: E08000016}
  Bath and North East Somerset: {area: E06000022}
  Bedford: {area: E06000055}
  Bexley: {area: E09000004}
  Blackburn with Darwen: {area: E06000008}
  Barking and Dagenham: {area: E09000002}
  Barnet: {area: E09000003}
  Brent: {area: E09000005}
  Brighton and Hove: {area: E06000043}
  Bromley: {area: E09000006}
  Camden: {area: E09000007}
  Cheshire East: {area: E06000049}
  Enfield: {area: E09000010}
  Greenwich: {area: E09000011}
  Westminster: {area: E09000033}
  Bradford: {area: E08000032}
  Bristol, City of: {area: E06000023}
  Cambridgeshire: {area: E10000003}
  Cardiff: {area: W06000015}
  Coventry: {area: E08000026}
  Derbyshire: {area: E10000007}
  Devon: {area: E10000008}
  Hackney: {area: E09000012}
  Islington: {area: E09000019}
  Lambeth: {area: E09000022}
  Leicestershire: {area: E10000018}
  Lewisham: {area: E09000023}
  Lincolnshire: {area: E10000019}
  Liverpool: {area: E08000012}
  Newcastle upon Tyne: {area: E08000021}
  Norfolk: {area: E10000020}
  Northamptonshire: {area: E10000021}
  Nottingham: {area: E06000018}
  Nottinghamshire: {area: E10000024}
  Oxfordshire: {area: E10000025}
  Sheffield: {area: E08000019}
  Southwark: {area: E09000028}
  Staffordshire: {area: E10000028}
  Suffolk: {area: E10000029}
  Tower Hamlets: {area: E09000030}
  Wandsworth: {area: E09000032}
  West Sussex: {area: E10000032}
  Birmingham: {area: E08000025}
  Essex: {area: E10000012}
  Hampshire: {area: E10000014}
  Hertfordshire: {area: E10000015}
  Kent: {area: E10000016}
  Lancashire: {area: E10000017}
  Leeds: {area: E08000035}
  Manchester: {area: E08000003}
  Surrey: {area: E10000030}
  Lee-Carter: {model: lee-carter-svd}
  by group: {model: by-cluster}
  Minimum: {read: min}
  First quartile: {read: q1}
  Median: {read: median}
  Mean: {read: mean}
  Third quartile: {read: q3}
  Maximum: {read: max}
  SD: {read: sd}

tables:
  - name: Section 2.4
    title: Residuals of log rates for UK males
    caption: The report has 97 years. A release that ends in 2016 is accepted, as it lacks only two of them.
    at: {run: national, table: comparison, read: log_residual_sd}
    years: 1922-2016
    figures: |
      figure      | value
      Residual SD |  0.15

  - name: Section 3
    title: Months and areas that stand out
    caption: >-
      Section 3 prints no numbers, so its statements (Figures 15 and 21) are scored as places in a ranking by the median.
      The Isles of Scilly, whose months with no deaths have no log rate, are left out of the last.
    at: {run: months, table: fitted}
    close: none
    figures: |
      statement                                    | value
      January has the highest rates                |     1
      September has the lowest rates               |     1
      The City of London has the largest residuals |     1

  - name: Section 4.2
    title: The number of areas
    at: {table: printed, read: total}
    close: none
    figures: |
      figure            | value
      Areas in the tree |   171

  - name: Section 4.3
    title: Areas in each group
    caption: The groups by the variation of age are in the evidence.
    at: {table: cluster-summary, read: areas}
    close: none
    figures: |
      cluster | by head counts
      Group 1 |             93
      Group 2 |             41
      Group 3 |             29
      Group 4 |              9

  - name: Section 4.3
    title: The group of each area that is named
    caption: From the lists and the text of section 4.3, and from as much of the code in section 6.0.6 as the page shows.
    at: {run: counts, table: clusters, read: cluster}
    close: none
    figures: |
      area                         | value
      Barnsley                     |     1
      Bath and North East Somerset |     1
      Bedford                      |     1
      Bexley                       |     1
      Blackburn with Darwen        |     1
      Barking and Dagenham         |     2
      Barnet                       |     2
      Brent                        |     2
      Brighton and Hove            |     2
      Bromley                      |     2
      Camden                       |     2
      Cheshire East                |     2
      Enfield                      |     2
      Greenwich                    |     2
      Westminster                  |     2
      Bradford                     |     3
      Bristol, City of             |     3
      Cambridgeshire               |     3
      Cardiff                      |     3
      Coventry                     |     3
      Derbyshire                   |     3
      Devon                        |     3
      Hackney                      |     3
      Islington                    |     3
      Lambeth                      |     3
      Leicestershire               |     3
      Lewisham                     |     3
      Lincolnshire                 |     3
      Liverpool                    |     3
      Newcastle upon Tyne          |     3
      Norfolk                      |     3
      Northamptonshire             |     3
      Nottingham                   |     3
      Nottinghamshire              |     3
      Oxfordshire                  |     3
      Sheffield                    |     3
      Southwark                    |     3
      Staffordshire                |     3
      Suffolk                      |     3
      Tower Hamlets                |     3
      Wandsworth                   |     3
      West Sussex                  |     3
      Birmingham                   |     4
      Essex                        |     4
      Hampshire                    |     4
      Hertfordshire                |     4
      Kent                         |     4
      Lancashire                   |     4
      Leeds                        |     4
      Manchester                   |     4
      Surrey                       |     4

  - name: Section 4.7
    title: Residuals of log rates, 2013-2018
    at: {run: models, table: residuals, sample: fitted}
    figures: |
      figure         | Lee-Carter | by group
      Minimum        |    -0.2534 |  -0.1781
      First quartile |    -0.0156 |  -0.0180
      Median         |    -0.0012 |  -0.0003
      Mean           |     0.0000 |   0.0010
      Third quartile |     0.0167 |   0.0234
      Maximum        |     0.1347 |   0.1513
      SD             |     0.0445 |   0.0432

  - name: Section 4.8
    title: Errors of the forecast for 2019
    caption: The forecast is the median of 10,000 random paths, so a figure is within noise at 0.0028.
    at: {run: models, table: residuals, sample: held-out}
    # The standard error of a median, 1.25 σ / √10,000, with σ the larger of the two printed SDs.
    simulationError: {Lee-Carter: 0.001, by group: 0.001}
    figures: |
      figure         | Lee-Carter |             by group
      Minimum        |   -0.18523 |   -0.239707303748061
      First quartile |   -0.06721 |  -0.0725796251014272
      Median         |   -0.03993 | -0.00297540966434451
      Mean           |   -0.04607 |  -0.0339027072345162
      Third quartile |   -0.01562 |   0.0109072252950269
      Maximum        |    0.11111 |   0.0530297012883212
      SD             |     0.0624 |               0.0768
