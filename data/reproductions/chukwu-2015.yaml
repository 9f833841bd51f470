id: chukwu-2015
source: Chukwu and Adegbilero-Iwari (2015)
title: The performance of the Lee-Carter model on heterogeneous adult mortality data in a limited data situation
citation: >-
  Chukwu, A. and Adegbilero-Iwari, O. (2015). The performance of the Lee-Carter model on heterogeneous
  adult mortality data in a limited data situation. Mathematical Theory and Modeling 5(4).
summary: >-
  The paper fits Lee-Carter to Nigerian adults in three unevenly spaced years, and forecasts the index to 2025.
faults:
  - >-
    Its k and R² (sections 3 and 4) come out exactly from rates rounded to three decimals, so the WHO's rates were probably
    taken as displayed. From unrounded rates, R² is 0.91 and not 0.83.
  - >-
    Three years leave one degree of freedom for the variance of section 2.3, so the decline that it forecasts to 2025
    (section 4) is within chance.

roles:
  - id: mortality
    label: Death rates
    kind: mortality
    content: Death rates in Nigeria, of both sexes together or of each, in five-year groups from 15 to 84, in 1990, 2000 and 2012.
    downloads:
      - publisher: WHO Global Health Observatory
        url: https://www.who.int/data/gho
        steps: >-
          In the life tables by country, take nMx for Nigeria at all ages. The WHO has revised these
          rates since the paper's release of 2014.
    population: population
    areas: {Nigeria: []}
    assumed: Nigeria
    ageStarts: [0, 1, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85]
    decimals: 3
  - id: population
    label: Population
    kind: mortality
    content: Nigeria's population by sex and five-year age group in the same years, to weight rates that are given by sex.
    downloads:
      - publisher: UN World Population Prospects
        url: https://population.un.org/wpp
        steps: Take the population by age and sex. Without it the sexes are weighted by their life tables, which is nearly the same.
    areas: {Nigeria: []}
    assumed: Nigeria

runs:
  - id: fit
    title: The fit and its forecast
    study: limited-data
    years: 1990, 2000, 2012
    data: {dataset: mortality}
    parameters: {sex: total, ages: 15-84, normalise: unit-length, horizon: 13}

example:
  - title: Slovenian adults in three years
    study: limited-data
    parameters:
      {dataset: slovenia, sex: male, ages: 30-84, years: 1952-1970, normalise: unit-length, horizon: 13}

reasons:
  - when: {read: k, year: 2012}
    follows: sum-to-zero
    label: From its other k
    text: The three printed k must add up to zero (equation 2).
  - when: {run: fit}
    label: Perhaps other rates
    text: >-
      The WHO revises these rates, and the weights of the sexes may differ from its own. With three decimals, one changed
      digit can move the fit.

labels:
  k: {read: k}
  R²: {read: r_squared}

tables:
  - name: Section 3
    title: The mortality index
    at: {run: fit, table: index}
    figures: |
      year |        k
      1990 |  0.23988
      2000 |  0.15597
      2012 | -0.39586

  - name: Section 4
    title: Goodness of fit
    at: {run: fit, table: summary}
    figures: |
      figure |  value
      R²     | 0.8341
