id: valter-2019
source: Valter (2019)
title: Modelling mortality by causes of death
citation: >-
  Valter, B. (2019). Modelling mortality by causes of death. Master thesis, Faculty of Mathematics and
  Physics, Charles University, Prague.
summary: >-
  The thesis regresses the log-odds of dying of seven causes in Czechia on cause, time and age, and
  then stresses life expectancy with four scenarios that it derives from Solvency II, and two more.
faults:
  - >-
    Its model (section 3.2) gives every cause the same age pattern. The fitted life expectancy at birth is 1 to
    3.4 years above the observed one (Table 3.6, p. 21), a misfit that the thesis notes too.
  - >-
    Tables 3.6 to 3.8 follow from the coefficients of Table 3.4 if time is taken as log10(t), although it seems
    to have been fitted as ln(t). This is an inference from the figures: the text (section 3.2) writes only "log".
  - >-
    The term for ages 95+ (Table 3.4, p. 18) is that of 90-94 plus 0.1, with the same standard error. It was
    probably filled in so, since the causes' own q add up to more than 1 at that age. The text does not say.
  - >-
    The formulas for d, L and e (section 3.3, pp. 19-21) are misprinted: d has the wrong sign, L lacks the group's
    width, and e divides by L. The observed figures fit the right formulas, with no years lived past 95.
  - >-
    The formulas for the climate scenario (section 3.4.4, p. 25) each put one factor on all causes, though the
    text gives two causes their own. Table 3.8 follows the text.

roles:
  - id: mortality
    label: Deaths
    kind: mortality
    content: Deaths in Czechia by age, 2003-2017, with exposure or with the population below. They need not be split by cause.
    downloads:
      - publisher: Czech Statistical Office
        url: https://csu.gov.cz
        steps: Take deaths by age, which the thesis used.
      - publisher: Human Mortality Database
        url: https://www.mortality.org
        steps: >-
          Or take Czechia's Deaths 1x1, and give the population below too. With the database's own Exposure to risk
          in its place, most life expectancies come out close, and not to the printed digit.
    population: population
    otherwise: causes
    areas: {Czechia: []}
    assumed: Czechia
    ageStarts: [0, 1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95]
  - id: causes
    label: Deaths by cause
    kind: mortality
    content: The same deaths by cause, 2003-2017, with exposure or with the population below. ICD-10 codes are put into the thesis's seven groups.
    downloads:
      - publisher: Czech Statistical Office
        url: https://csu.gov.cz
        steps: >-
          Take deaths by ICD-10 chapter and age. If causes are only numbered,
          add a file of two columns: the cause and its group.
    otherwise: mortality
    byCause: true
    population: population
    areas: {Czechia: []}
    assumed: Czechia
    ageStarts: [0, 1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95]
  - id: population
    label: Population
    kind: mortality
    content: Czechia's mid-year population by age, 2003-2017, with 95+ apart. It replaces the exposure of the deaths.
    downloads:
      - publisher: Czech Statistical Office
        url: https://csu.gov.cz
        steps: Take the population on 1 July by age.
    areas: {Czechia: []}
    assumed: Czechia

runs:
  - id: observed
    title: Observed life expectancy
    study: life-table
    years: 2003-2017
    data: {dataset: mortality}
    parameters: {sex: total, separation: half, closure: drop-open, laws: []}
    evidence: [table, trends, method]
  - id: model
    title: The model and its stresses
    study: causes
    years: 2003-2017
    data: {dataset: causes}
    parameters:
      {sex: total, grouping: icd-10, referenceCause: Circulatory system, method: published,
       separation: half, closure: drop-open, basis: fitted,
       year: 2017, age: 40, copula: none, horizon: 0}
    evidence: [finding, deaths, model, fit, stresses, method]

example:
  - title: Causes of death in Denmark
    study: causes
    parameters:
      {dataset: denmark-causes, grouping: icd-10, method: published,
       separation: half, closure: drop-open, basis: fitted, jumpOff: fitted, copula: none}

reasons:
  - when: {table: printed}
    follows: life-expectancy
    with: {first: 2003}
    label: From Table 3.4
    text: >-
      Worked out from the printed coefficients: time as log10(t), each cause's q turned back into a rate, the rates added,
      and no years lived past 95. The results run about 0.05 years high, perhaps from a step that the thesis does not state.
      Drug resistance lasts seven age groups, as the text says.
  - {when: {read: t}, follows: t, label: From its own row, text: The printed estimate over its printed standard error.}
  - when: {read: p}
    follows: p
    with: {degrees: 2143}
    label: From its t
    text: The printed t, with 2,171 observations (section 3.1) less 28 coefficients.
  - when: {read: interaction_p}
    follows: p-of-f
    with: {added: 20, degrees: 2123}
    label: From its F
    text: The printed F, with 20 and 2,171 − 48 degrees of freedom.
  - when: {read: adjusted_r_squared}
    follows: adjusted-r2
    with: {cells: 2171, degrees: 2143}
    label: From its R²
    text: The printed R², with 2,171 observations and 28 coefficients.
  - when: {run: observed}
    label: Perhaps other exposure
    text: >-
      The thesis uses the Czech Statistical Office's deaths and exposure. Another publisher's may differ a little, as the
      Human Mortality Database's exposure does from the mid-year population.
  - when: {run: model}
    label: Perhaps other deaths
    text: >-
      Sources may differ in whether deaths of ill-defined cause are shared out or counted as "other". The thesis may also
      have kept cells of ages 90-94 in which p is negative, which are left out here.

labels:
  F: {read: interaction_f}
  p-value of F: {read: interaction_p}
  R²: {read: r_squared}
  Adjusted R²: {read: adjusted_r_squared}
  Digestive system: {term: causeDigestive system}
  External causes: {term: causeExternal causes}
  Neoplasms: {term: causeNeoplasms}
  Nervous system: {term: causeNervous system}
  Other: {term: causeOther}
  Respiratory system: {term: causeRespiratory system}
  estimate: {read: estimate}
  standard error: {read: standard_error}
  t: {read: t}
  p: {read: p}
  observed at birth: {read: ex}
  observed at 65: {read: e65}
  fitted at birth: {age: 0}
  fitted at 65: {age: 65}
  Central: {scenario: central}
  Mortality risk: {scenario: mortality}
  Longevity risk: {scenario: longevity}
  Pandemic: {scenario: pandemic}
  Explosion: {scenario: explosion}
  Climate change: {scenario: climate}
  Drug resistance: {scenario: drug-resistance}

tables:
  - name: Section 3.2
    title: The F test of time by age
    at: {run: model, table: regression}
    figures: |
      figure       |  value
      F            | 0.5466
      p-value of F | 0.9475

  - name: Table 3.4
    title: The regression's coefficients
    caption: The download also has the standard errors, t and p.
    at: {run: model, table: coefficients}
    shown: {read: estimate}
    figures: |
      term               | estimate | standard error |      t |      p
      (Intercept)        |  -8.1445 |         0.1088 | -74.84 | 0.0000
      Digestive system   |  -1.4798 |         0.0709 | -20.86 | 0.0000
      External causes    |  -0.3450 |         0.0699 |  -4.94 | 0.0000
      Neoplasms          |  -0.0351 |         0.0700 |  -0.50 | 0.6157
      Nervous system     |  -1.7560 |         0.0699 | -25.12 | 0.0000
      Other              |  -0.6160 |         0.0699 |  -8.81 | 0.0000
      Respiratory system |  -1.2851 |         0.0699 | -18.38 | 0.0000
      log(t)             |  -0.1268 |         0.0246 |  -5.16 | 0.0000
      age1-4             |  -0.2669 |         0.1229 |  -2.17 | 0.0300
      age5-9             |  -0.5816 |         0.1239 |  -4.69 | 0.0000
      age10-14           |  -0.4435 |         0.1243 |  -3.57 | 0.0004
      age15-19           |   0.1241 |         0.1223 |   1.01 | 0.3104
      age20-24           |   0.4835 |         0.1212 |   3.99 | 0.0001
      age25-29           |   0.7410 |         0.1212 |   6.12 | 0.0000
      age30-34           |   1.1149 |         0.1212 |   9.20 | 0.0000
      age35-39           |   1.6046 |         0.1212 |  13.24 | 0.0000
      age40-44           |   2.1307 |         0.1212 |  17.59 | 0.0000
      age45-49           |   2.6564 |         0.1212 |  21.93 | 0.0000
      age50-54           |   3.1380 |         0.1212 |  25.90 | 0.0000
      age55-59           |   3.5712 |         0.1212 |  29.48 | 0.0000
      age60-64           |   3.9499 |         0.1212 |  32.60 | 0.0000
      age65-69           |   4.3366 |         0.1212 |  35.79 | 0.0000
      age70-74           |   4.7867 |         0.1212 |  39.51 | 0.0000
      age75-79           |   5.3735 |         0.1212 |  44.35 | 0.0000
      age80-84           |   6.1217 |         0.1212 |  50.53 | 0.0000
      age85-89           |   7.1227 |         0.1212 |  58.79 | 0.0000
      age90-94           |   9.0250 |         0.1212 |  74.49 | 0.0000
      age95+             |   9.1250 |         0.1212 |  75.32 | 0.0000

  - name: Table 3.5
    title: Coefficients of determination
    at: {run: model, table: regression}
    figures: |
      figure      |  value
      R²          | 0.9246
      Adjusted R² | 0.9237

  - name: Table 3.6
    title: Observed life expectancy
    caption: As in the thesis, deaths fall in the middle of each age group, and no years are lived past 95.
    at: {run: observed, table: trends}
    years: own
    close: 0.2%
    figures: |
      year | observed at birth | observed at 65
      2017 |             78.81 |          17.88
      2016 |             78.83 |          17.92
      2015 |             78.44 |          17.57
      2014 |             78.61 |          17.79
      2013 |             78.06 |          17.40
      2012 |             77.88 |          17.35
      2011 |             77.69 |          17.29
      2010 |             77.45 |          17.13
      2009 |             77.18 |          16.94
      2008 |             77.09 |          16.99
      2007 |             76.82 |          16.81
      2006 |             76.62 |          16.66
      2005 |             76.07 |          16.25
      2004 |             75.85 |          16.11
      2003 |             75.31 |          15.73

  - name: Table 3.6
    title: Fitted life expectancy
    caption: From the printed coefficients, with no data.
    at: {table: printed}
    close: "0.1"
    figures: |
      year | fitted at birth | fitted at 65
      2017 |           79.91 |        19.02
      2016 |           79.88 |        19.00
      2015 |           79.85 |        18.98
      2014 |           79.81 |        18.96
      2013 |           79.77 |        18.94
      2012 |           79.73 |        18.91
      2011 |           79.68 |        18.88
      2010 |           79.63 |        18.85
      2009 |           79.57 |        18.82
      2008 |           79.50 |        18.77
      2007 |           79.42 |        18.73
      2006 |           79.32 |        18.67
      2005 |           79.19 |        18.59
      2004 |           79.00 |        18.48
      2003 |           78.69 |        18.29

  - name: Table 3.7
    title: Life expectancy at 40 in 2017 under the scenarios derived from Solvency II
    caption: From the printed coefficients, with no data.
    at: {table: printed, year: 2017, age: 40}
    close: "0.1"
    figures: |
      scenario       | value
      Central        | 40.74
      Mortality risk | 39.70
      Longevity risk | 42.31
      Pandemic       | 40.69
      Explosion      | 40.63

  - name: Table 3.8
    title: Life expectancy at 40 in 2017 under two other scenarios
    caption: From the printed coefficients, with no data.
    at: {table: printed, year: 2017, age: 40}
    close: "0.1"
    figures: |
      scenario        | value
      Climate change  | 39.31
      Drug resistance | 38.98
