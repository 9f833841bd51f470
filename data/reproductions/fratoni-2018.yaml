id: fratoni-2018
source: Fratoni (2018)
title: Temperature impact on stochastic mortality modelling in Italy
citation: >-
  Fratoni, L. (2018). Temperature impact on stochastic mortality modelling in Italy. Thesis in
  actuarial and financial sciences, Sapienza University of Rome.
summary: >-
  The thesis asks whether the Seklecka model, which builds temperature in, fits and forecasts three
  Italian regions better than Lee-Carter, Plat and O'Hare-Li, over the year and in two seasons.
faults:
  - >-
    Equation 36 defines MAPE on rates, and the forecast tables follow it. The in-sample MAPEs (Tables 6.1 and 6.3, pp. 61
    and 64) come out only on log rates. On rates they are about five times those printed.
  - >-
    Footnote 41 (section 6.2.2) gives Lee-Carter 178 parameters, where there are 168. It is only a misprint: the AICs of
    Table 6.2 (p. 62) come out with 168.
  - >-
    The seasonal figures fit a winter that crosses New Year, and a whole year's exposure in each season, which counts
    each death twice. Both are inferences from the figures: section 4.2 (p. 29) speaks of calendar years, and
    equation 25 does not say which exposure.
  - >-
    The correlations of section 5.2 (pp. 36-39) are between trending series, and such series correlate whether or not
    they are related.
  - >-
    The forecast errors of the Seklecka model reach 5339% (Table 6.11, p. 76), and the thesis itself calls it unusable
    for pricing. The likely cause is that its fourth index is nearly collinear with the others.

roles:
  - id: mortality
    label: Deaths
    kind: mortality
    content: Deaths and exposure in Lazio, Lombardy and Sicily, by sex and single age 20-85, 1974-2016. One region is enough.
    downloads:
      - publisher: ISTAT
        url: https://demo.istat.it
        steps: >-
          Take the complete regional life tables (tavole di mortalità) of each year, and the resident
          population on 1 January by age and sex. Their "Decessi" are a life table's, not observed deaths.
    areas: {Lazio: [], Lombardy: [Lombardia], Sicily: [Sicilia]}
    assumed: Lazio
  - id: temperature
    label: Temperatures
    kind: series
    content: High, average and low temperatures at the stations Roma Collegio Romano, Milano Linate and Palermo Punta Raisi, by month or day, 1974-2016.
    downloads:
      - publisher: ilMeteo
        url: https://www.ilmeteo.it
        steps: >-
          In the weather archive, take these stations, and name the area or the data set after the station or its city.
          Any other series, such as a regional or national mean, gives a guide and no verdict.
    areas:
      Lazio: [Roma, Rome, Roma Collegio Romano]
      Lombardy: [Lombardia, Milano, Milan, Milano Linate]
      Sicily: [Sicilia, Palermo, Palermo Punta Raisi]
    assumed: Lazio
    standIns: [Lazio, Lombardy, Lombardia, Sicily, Sicilia]
    columns:
      high: .*(high|tmax|tmx|maximum).*
      average: .*(average|tavg|tmp|tmean|tmedia).*
      low: .*(low|tmin|tmn|minimum).*
  - id: seasonal-deaths
    label: Seasonal deaths
    kind: mortality
    content: Deaths by month in the same regions, November 2011 to July 2016, to split the year into cold and warm months.
    downloads:
      - publisher: ISTAT
        url: https://demo.istat.it
        steps: Take the monthly demographic balance. Months or weeks of other years or areas give a guide and no verdict.
    areas: {Lazio: [], Lombardy: [Lombardia], Sicily: [Sicilia]}
    assumed: all
    years: 2011-2016
    standIns: [Italy]

# With no temperatures, any series that spans the years lets the other models run.
runs:
  - id: series
    title: Temperature and the mortality index
    study: temperature
    years: 1974-2016
    data: {dataset: mortality, series: temperature, seasonalDeaths: seasonal-deaths}
    parameters:
      {sexes: [male, female], ages: 20-85, seasons: [all, cold, warm], winter: crossing, seasonExposure: whole,
       threshold: 58, clipCohorts: 0, lastYears: [2016], bootstrap: 0, paths: 100}
    without:
      seasonal-deaths: {}
      temperature: {series: gdp, seriesArea: Denmark, columns: [gdp_per_capita], seasons: [all]}
    evidence: [data, unit-roots, correlation]
  - id: models
    title: The models compared
    study: temperature
    years: 1974-2016
    data: {dataset: mortality, series: temperature, seasonalDeaths: seasonal-deaths}
    parameters:
      {sexes: [male, female], ages: 20-85, seasons: [all, cold, warm], winter: crossing, seasonExposure: whole,
       threshold: 58, clipCohorts: 0, lastYears: [2001, 2006, 2011],
       periodModel: auto-arima, cohortModel: auto-arima, bootstrap: 0, paths: 100}
    without:
      seasonal-deaths: {seasons: [all]}
      temperature: {series: gdp, seriesArea: Denmark, columns: [gdp_per_capita], seasons: [all]}
    evidence: [finding, comparison, method]

example:
  - title: Danish mortality and world temperature
    study: temperature
    parameters:
      {dataset: denmark, series: world-climate, columns: [temperature_anomaly], sexes: [male],
       seasonalDeaths: denmark-weekly, ages: 20-85, lastYears: [2002, 2007], bootstrap: 0}

reasons:
  - when: {read: wins}
    follows: wins
    label: Counted in its tables
    text: The data sets in which the printed tables have this model lowest. Where the text differs, it may have swapped two counts, or a cell may be misprinted.
  - when: {read: significant}
    follows: significant
    with: {years: 43}
    label: Counted in Table 5.3
    text: The printed correlations that pass a t test at 5% on 43 years.
  - when: {read: parameters}
    follows: parameters
    with: {ages: 66, years: 38}
    label: From its formulas
    text: The model's terms for 66 ages and 38 years, less its constraints. For Lee-Carter that is 66 + 66 + 38 − 2.
  - when: [{season: [cold, warm], table: comparison}, {season: [cold, warm], series: k}, {season: [cold, warm], table: correlations}]
    needs: seasonal-deaths
  - {when: {season: [cold, warm]}, needs: temperature, anyData: true}
  - when: {in: Table 5.5, area: Lazio, sex: male, column: high, season: all}
    label: Sign misprinted
    text: Table 5.5 (p. 39) prints 0.6745 with no minus sign, though section 5.2 says that all correlations are negative.
  - when:
      - {in: Table 6.4, area: Lazio, sex: female, model: ohare-li, season: all}
      - {in: Table B.6.8, area: Lazio, sex: female, model: ohare-li, season: all}
      - {in: Table 6.4, area: Sicily, sex: female, model: seklecka-high, season: all}
      - {in: Table 6.4, area: Lazio, sex: male, model: ohare-li, season: cold}
      - {in: Table 6.4, area: Lazio, sex: female, model: ohare-li, season: warm}
      - {in: Table 6.4, area: Lazio, sex: female, model: seklecka-high, season: cold}
      - {in: Table 6.4, area: Lazio, sex: female, model: seklecka-low, season: cold}
      - {in: Table 6.4, area: Lombardy, sex: male, model: plat, season: cold}
      - {in: Table 6.4, area: Sicily, sex: male, model: seklecka-low, season: cold}
      - {in: Table B.6.6, area: Lazio, sex: female, model: ohare-li, season: cold}
      - {in: Table B.6.6, area: Lazio, sex: female, model: seklecka-low, season: cold}
      - {in: Table B.6.6, area: Lombardy, sex: male, model: lee-carter, season: warm}
      - {in: Table B.6.6, area: Lombardy, sex: male, model: seklecka-average, season: warm}
      - {in: Table B.6.6, area: Lombardy, sex: male, model: seklecka-low, season: cold}
      - {in: Table B.6.6, area: Lombardy, sex: female, model: seklecka-low, season: warm}
      - {in: Table B.6.6, area: Sicily, sex: male, model: lee-carter, season: warm}
      - {in: Table B.6.6, area: Sicily, sex: male, model: plat, season: cold}
      - {in: Table B.6.6, area: Sicily, sex: male, model: plat, season: warm}
      - {in: Table B.6.6, area: Sicily, sex: male, model: seklecka-high, season: warm}
      - {in: Table B.6.6, area: Sicily, sex: male, model: seklecka-average, season: warm}
      - {in: Table B.6.6, area: Sicily, sex: female, model: seklecka-average, season: warm}
      - {in: Table B.6.8, area: Lazio, sex: female, model: lee-carter, season: warm}
      - {in: Table B.6.8, area: Lombardy, sex: male, model: ohare-li, season: warm}
      - {in: Table B.6.8, area: Lombardy, sex: male, model: seklecka-low, season: cold}
      - {in: Table B.6.8, area: Sicily, sex: female, model: plat, season: warm}
    label: Perhaps misprinted
    text: The thesis prints this AIC in a nearby cell too, so it repeats a figure that may have been copied there by mistake.
  - when: {table: ranking}
    label: Perhaps a near tie
    text: The best models lie close together, so a small difference in the data or in an ARIMA order may change their order.
  - when: {read: forecast_mape, model: [seklecka-high, seklecka-average, seklecka-low]}
    label: Perhaps an unstable forecast
    text: >-
      Seklecka's fourth index is nearly collinear with the others. A small change in the temperatures
      or in the automatic ARIMA order may then move its forecast a long way.
  - when: {read: forecast_mape}
    label: Perhaps other ARIMA orders
    text: >-
      The thesis chose each index's ARIMA order automatically (footnote 49), and does not print the orders. The
      choice may change with small differences in the data and between programs.
  - when:
      - {series: [high, average, low]}
      - {table: correlations}
      - {table: comparison, model: [seklecka-high, seklecka-average, seklecka-low]}
    needs: temperature
    label: Perhaps other temperatures
    text: The station's record may have been revised, or its gaps filled in another way.
  - when: {season: [cold, warm]}
    label: Perhaps another split
    text: The thesis scales annual rates by month factors that it does not print (section 4.1). Those here may differ.
  - when: [{read: [aic, mape_log]}, {series: k}]
    label: Perhaps other deaths
    text: >-
      The thesis rebuilds deaths from life tables and interpolated populations (section 4.1), and prints neither.
      Another release of the populations may give slightly different deaths.

labels:
  males: {sex: male}
  females: {sex: female}
  all months: {season: all}
  cold months: {season: cold}
  warm months: {season: warm}
  k of males: {sex: male, series: k}
  k of females: {sex: female, series: k}
  log high: {sex: male, series: high}
  log average: {sex: male, series: average}
  log low: {sex: male, series: low}
  Lee-Carter: {model: lee-carter}
  Plat: {model: plat}
  O'Hare-Li: {model: ohare-li}
  Seklecka high: {model: seklecka-high}
  Seklecka average: {model: seklecka-average}
  Seklecka low: {model: seklecka-low}
  Any Seklecka: {model: seklecka, winner: seklecka}
  High: {winner: seklecka-high}
  Average: {winner: seklecka-average}
  Low: {winner: seklecka-low}
  below the other three: {against: lee-carter|plat|ohare-li}
  below Lee-Carter: {against: lee-carter}
  best of all: {against: .*}
  best of the Seklecka: {against: seklecka.*}

tables:
  - name: Table 5.1
    title: Phillips-Perron tests
    at: {run: series, table: unit-roots, read: phillips_perron}
    figures: |
      area     | series       | all months | cold months | warm months
      Lazio    | k of males   |    -3.4710 |     -2.1338 |     -3.4616
               | k of females |    -4.9817 |     -4.7140 |     -5.4862
               | log high     |    -3.6278 |     -3.4536 |     -3.4239
               | log average  |    -2.4106 |      -3.154 |     -2.6155
               | log low      |    -2.6877 |     -3.9649 |     -2.6802
      Lombardy | k of males   |    -4.8150 |     -3.8985 |     -4.7918
               | k of females |    -4.9467 |     -5.9811 |     -6.0355
               | log high     |    -1.8368 |     -2.1879 |     -3.1182
               | log average  |    -1.5469 |     -2.7483 |     -2.2334
               | log low      |    -2.2686 |     -5.2758 |      -2.384
      Sicily   | k of males   |    -4.6331 |     -3.1597 |     -4.4753
               | k of females |    -5.4315 |     -3.9259 |     -6.1121
               | log high     |    -3.1683 |     -4.9266 |     -3.5448
               | log average  |    -6.1941 |     -6.8522 |     -5.8765
               | log low      |    -5.1883 |     -4.7476 |     -6.1685

  - name: Table 5.2
    title: KPSS tests
    at: {run: series, table: unit-roots, read: kpss}
    figures: |
      area     | series       | all months | cold months | warm months
      Lazio    | k of males   |     0.2284 |      0.2251 |      0.2179
               | k of females |     0.1115 |      0.1086 |      0.1069
               | log high     |     0.8968 |      0.9132 |      0.7003
               | log average  |     0.4881 |      0.5181 |      0.4256
               | log low      |     0.1783 |      0.1032 |      0.1821
      Lombardy | k of males   |     0.2380 |      0.2469 |      0.2382
               | k of females |     0.1605 |      0.1303 |      0.1520
               | log high     |     0.7852 |      0.6977 |      0.7881
               | log average  |     0.9649 |      0.8228 |      0.9731
               | log low      |     1.0134 |      0.4807 |      1.0472
      Sicily   | k of males   |     0.2560 |      0.2617 |      0.2600
               | k of females |     0.1621 |      0.1702 |      0.1640
               | log high     |     0.4982 |      0.4368 |      0.4424
               | log average  |     0.4374 |      0.2546 |      0.3783
               | log low      |     0.2910 |      0.3530 |      0.2002

  - name: Table 5.3
    title: Pearson's correlation of temperature with k
    at: {run: series, table: correlations, read: pearson}
    figures: |
      area     | sex     | column  | all months | cold months | warm months
      Lazio    | males   | high    |    -0.5948 |     -0.6727 |     -0.5076
               |         | average |    -0.4355 |     -0.4979 |     -0.3420
               |         | low     |    -0.1883 |     -0.1388 |     -0.1326
               | females | high    |    -0.6073 |     -0.6806 |     -0.5259
               |         | average |    -0.4724 |     -0.5344 |     -0.3730
               |         | low     |    -0.2193 |     -0.1694 |     -0.1572
      Lombardy | males   | high    |    -0.6845 |     -0.6258 |     -0.6228
               |         | average |    -0.8194 |     -0.7181 |     -0.7706
               |         | low     |    -0.8375 |     -0.6533 |     -0.8074
               | females | high    |    -0.7067 |     -0.6401 |     -0.6450
               |         | average |    -0.8263 |     -0.7122 |     -0.7865
               |         | low     |    -0.8298 |     -0.6250 |     -0.8212
      Sicily   | males   | high    |    -0.3608 |     -0.3797 |     -0.2420
               |         | average |    -0.2719 |     -0.2481 |     -0.1785
               |         | low     |    -0.2562 |     -0.2222 |     -0.2141
               | females | high    |    -0.4119 |     -0.3976 |     -0.2977
               |         | average |    -0.2855 |     -0.2236 |     -0.2057
               |         | low     |    -0.2753 |     -0.2563 |     -0.2206

  - name: Table 5.4
    title: Kendall's correlation of temperature with k
    at: {run: series, table: correlations, read: kendall}
    figures: |
      area     | sex     | column  | all months | cold months | warm months
      Lazio    | males   | high    |    -0.5022 |     -0.5635 |     -0.3328
               |         | average |    -0.3714 |     -0.3817 |     -0.2359
               |         | low     |    -0.1773 |     -0.1543 |     -0.1517
               | females | high    |    -0.5111 |     -0.5480 |     -0.3306
               |         | average |    -0.3758 |     -0.3789 |     -0.2381
               |         | low     |    -0.1906 |     -0.1565 |     -0.1539
      Lombardy | males   | high    |    -0.4839 |     -0.4321 |     -0.4640
               |         | average |    -0.5865 |     -0.4859 |     -0.5939
               |         | low     |    -0.6530 |     -0.4565 |     -0.6019
               | females | high    |    -0.4751 |     -0.4277 |     -0.4485
               |         | average |    -0.5776 |     -0.4859 |     -0.5739
               |         | low     |    -0.6441 |     -0.4476 |     -0.5908
      Sicily   | males   | high    |    -0.2007 |     -0.2833 |     -0.1644
               |         | average |    -0.1865 |     -0.1793 |     -0.1120
               |         | low     |    -0.1210 |     -0.1371 |     -0.0676
               | females | high    |    -0.2007 |     -0.2789 |     -0.1732
               |         | average |    -0.1954 |     -0.1837 |     -0.1253
               |         | low     |    -0.0988 |     -0.1198 |     -0.0543

  - name: Table 5.5
    title: Spearman's correlation of temperature with k
    at: {run: series, table: correlations, read: spearman}
    figures: |
      area     | sex     | column  | all months | cold months | warm months
      Lazio    | males   | high    |     0.6745 |     -0.7626 |     -0.4964
               |         | average |    -0.5139 |     -0.5430 |     -0.3494
               |         | low     |    -0.2563 |     -0.2199 |     -0.2214
               | females | high    |    -0.6790 |     -0.7522 |     -0.4917
               |         | average |    -0.5137 |     -0.5350 |     -0.3432
               |         | low     |    -0.2617 |     -0.2145 |     -0.2150
      Lombardy | males   | high    |    -0.6851 |     -0.6316 |     -0.6685
               |         | average |    -0.7960 |     -0.7036 |     -0.8062
               |         | low     |    -0.8487 |     -0.6482 |     -0.8022
               | females | high    |    -0.6767 |     -0.6275 |     -0.6586
               |         | average |    -0.7874 |     -0.7018 |     -0.7969
               |         | low     |    -0.8425 |     -0.6395 |     -0.7925
      Sicily   | males   | high    |    -0.3028 |     -0.4008 |     -0.2793
               |         | average |    -0.2546 |     -0.2719 |     -0.1875
               |         | low     |    -0.2155 |     -0.2035 |     -0.1441
               | females | high    |    -0.3054 |     -0.3954 |     -0.2858
               |         | average |    -0.2650 |     -0.2789 |     -0.2013
               |         | low     |    -0.1862 |     -0.1829 |     -0.1152

  - name: Table 6.1
    title: MAPE of log rates, 1974-2011
    at: {run: models, table: comparison, read: mape_log, last_year: 2011}
    years: 1974-2011
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |      1.30% |       1.24% |       1.28%
               |         | Plat             |      0.73% |       0.66% |       0.72%
               |         | O'Hare-Li        |      0.71% |       0.63% |       0.69%
               |         | Seklecka high    |      0.67% |       0.59% |       0.65%
               |         | Seklecka average |      0.65% |       0.58% |       0.64%
               |         | Seklecka low     |      0.66% |       0.66% |       0.65%
               | females | Lee-Carter       |      1.04% |       0.94% |       1.04%
               |         | Plat             |      0.72% |       0.62% |       0.72%
               |         | O'Hare-Li        |      0.74% |       0.64% |       0.74%
               |         | Seklecka high    |      0.70% |       0.60% |       0.70%
               |         | Seklecka average |      0.70% |       0.60% |       0.70%
               |         | Seklecka low     |      0.69% |       0.59% |       0.69%
      Lombardy | males   | Lee-Carter       |      1.66% |       1.61% |       1.64%
               |         | Plat             |      0.85% |       0.81% |       0.84%
               |         | O'Hare-Li        |      0.80% |       0.76% |       0.79%
               |         | Seklecka high    |      0.70% |       0.71% |       0.75%
               |         | Seklecka average |      0.76% |       0.72% |       0.75%
               |         | Seklecka low     |      0.77% |       0.72% |       0.76%
               | females | Lee-Carter       |      1.16% |       1.09% |       1.14%
               |         | Plat             |      0.65% |       0.58% |       0.64%
               |         | O'Hare-Li        |      0.69% |       0.63% |       0.68%
               |         | Seklecka high    |      0.60% |       0.53% |       0.59%
               |         | Seklecka average |      0.60% |       0.53% |       0.59%
               |         | Seklecka low     |      0.60% |       0.54% |       0.59%
      Sicily   | males   | Lee-Carter       |      1.08% |       1.00% |       1.06%
               |         | Plat             |      0.67% |       0.60% |       0.66%
               |         | O'Hare-Li        |      0.68% |       0.60% |       0.67%
               |         | Seklecka high    |      0.64% |       0.56% |       0.56%
               |         | Seklecka average |      0.64% |       0.56% |       0.56%
               |         | Seklecka low     |      0.61% |       0.55% |       0.61%
               | females | Lee-Carter       |      0.99% |       0.88% |       0.97%
               |         | Plat             |      0.72% |       0.62% |       0.71%
               |         | O'Hare-Li        |      0.74% |       0.74% |       0.73%
               |         | Seklecka high    |      0.70% |       0.61% |       0.69%
               |         | Seklecka average |      0.70% |       0.60% |       0.69%
               |         | Seklecka low     |      0.70% |       0.61% |       0.70%

  - name: Table 6.2
    title: AIC, 1974-2011
    at: {run: models, table: comparison, read: aic, last_year: 2011}
    years: 1974-2011
    close: 0.2%
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |      20254 |       20118 |       19832
               |         | Plat             |      18744 |       18680 |       18466
               |         | O'Hare-Li        |      18709 |       18638 |       18434
               |         | Seklecka high    |      18701 |       18651 |       18432
               |         | Seklecka average |      18682 |       18629 |       18429
               |         | Seklecka low     |      18716 |       18658 |       18447
               | females | Lee-Carter       |      17715 |       17553 |       17385
               |         | Plat             |      17242 |       17185 |       16975
               |         | O'Hare-Li        |      17275 |       17213 |       17004
               |         | Seklecka high    |      17253 |       17209 |       17003
               |         | Seklecka average |      17278 |       17225 |       17020
               |         | Seklecka low     |      17295 |       17240 |       17028
      Lombardy | males   | Lee-Carter       |      26053 |       25798 |       25498
               |         | Plat             |      21386 |       21300 |       21122
               |         | O'Hare-Li        |      21175 |       21072 |       20921
               |         | Seklecka high    |      21154 |       21063 |       20915
               |         | Seklecka average |      21154 |       21079 |       20915
               |         | Seklecka low     |      21162 |       21101 |       20921
               | females | Lee-Carter       |      19549 |       19416 |       19189
               |         | Plat             |      18270 |       18236 |       18033
               |         | O'Hare-Li        |      18341 |       18301 |       18099
               |         | Seklecka high    |      18244 |       18226 |       18013
               |         | Seklecka average |      18240 |       18230 |       18007
               |         | Seklecka low     |      18240 |       18245 |       18004
      Sicily   | males   | Lee-Carter       |      19039 |       18895 |       18652
               |         | Plat             |      18341 |       18290 |       18041
               |         | O'Hare-Li        |      18357 |       18302 |       18055
               |         | Seklecka high    |      18357 |       18311 |       18074
               |         | Seklecka average |      18383 |       18329 |       18088
               |         | Seklecka low     |      18322 |       18306 |       18047
               | females | Lee-Carter       |      17375 |       17284 |       17004
               |         | Plat             |      17087 |       17055 |       16774
               |         | O'Hare-Li        |      17124 |       17089 |       16805
               |         | Seklecka high    |      17111 |       17101 |       16807
               |         | Seklecka average |      17132 |       17111 |       16818
               |         | Seklecka low     |      17130 |       17110 |       16823

  - name: Table 6.3
    title: MAPE of log rates, 1974-2001
    at: {run: models, table: comparison, read: mape_log, last_year: 2001}
    years: 1974-2001
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |      1.14% |       1.06% |       1.12%
               |         | Plat             |      0.70% |       0.61% |       0.69%
               |         | O'Hare-Li        |      0.71% |       0.61% |       0.61%
               |         | Seklecka high    |      0.64% |       0.54% |       0.61%
               |         | Seklecka average |      0.63% |       0.55% |       0.61%
               |         | Seklecka low     |      0.69% |       0.54% |       0.60%
               | females | Lee-Carter       |      0.91% |       0.81% |       0.90%
               |         | Plat             |      0.67% |       0.56% |       0.66%
               |         | O'Hare-Li        |      0.67% |       0.56% |       0.66%
               |         | Seklecka high    |      0.65% |       0.55% |       0.65%
               |         | Seklecka average |      0.65% |       0.54% |       0.65%
               |         | Seklecka low     |      0.60% |       0.56% |       0.65%
      Lombardy | males   | Lee-Carter       |      1.37% |       1.32% |       1.35%
               |         | Plat             |      0.70% |       0.64% |       0.64%
               |         | O'Hare-Li        |      0.65% |       0.59% |       0.64%
               |         | Seklecka high    |      0.59% |       0.52% |       0.59%
               |         | Seklecka average |      0.59% |       0.52% |       0.59%
               |         | Seklecka low     |      0.59% |       0.50% |       0.58%
               | females | Lee-Carter       |      0.98% |       0.91% |       0.96%
               |         | Plat             |      0.61% |       0.54% |       0.60%
               |         | O'Hare-Li        |      0.64% |       0.53% |       0.53%
               |         | Seklecka high    |      0.56% |       0.50% |       0.55%
               |         | Seklecka average |      0.56% |       0.50% |       0.55%
               |         | Seklecka low     |      0.56% |       0.49% |       0.55%
      Sicily   | males   | Lee-Carter       |      1.08% |       0.99% |       1.06%
               |         | Plat             |      0.62% |       0.54% |       0.61%
               |         | O'Hare-Li        |      0.61% |       0.53% |       0.60%
               |         | Seklecka high    |      0.57% |       0.49% |       0.49%
               |         | Seklecka average |      0.56% |       0.48% |       0.55%
               |         | Seklecka low     |      0.57% |       0.48% |       0.56%
               | females | Lee-Carter       |      1.06% |       0.94% |       1.02%
               |         | Plat             |      0.72% |       0.62% |       0.71%
               |         | O'Hare-Li        |      0.73% |       0.63% |       0.72%
               |         | Seklecka high    |      0.70% |       0.61% |       0.69%
               |         | Seklecka average |      0.70% |       0.59% |       0.69%
               |         | Seklecka low     |      0.70% |       0.61% |       0.69%

  - name: Table 6.4
    title: AIC, 1974-2001
    at: {run: models, table: comparison, read: aic, last_year: 2001}
    years: 1974-2001
    close: 0.2%
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |      14729 |       14580 |       14446
               |         | Plat             |      13920 |       13851 |       13715
               |         | O'Hare-Li        |      13937 |       13937 |       13730
               |         | Seklecka high    |      13896 |       13833 |       13689
               |         | Seklecka average |      13889 |       13844 |       13680
               |         | Seklecka low     |      13880 |       13828 |       13677
               | females | Lee-Carter       |      13094 |       12987 |       12860
               |         | Plat             |      12841 |       12803 |       12645
               |         | O'Hare-Li        |      13730 |       12802 |       12802
               |         | Seklecka high    |      12852 |       12852 |       12670
               |         | Seklecka average |      12849 |       12817 |       12665
               |         | Seklecka low     |      12862 |       12862 |       12674
      Lombardy | males   | Lee-Carter       |      18397 |       18106 |       18027
               |         | Plat             |      15591 |       15591 |       15419
               |         | O'Hare-Li        |      15541 |       15445 |       15372
               |         | Seklecka high    |      15413 |       15318 |       15254
               |         | Seklecka average |      15416 |       15322 |       15264
               |         | Seklecka low     |      15414 |       15306 |       15246
               | females | Lee-Carter       |      15048 |       14960 |       14768
               |         | Plat             |      14070 |       14057 |       13890
               |         | O'Hare-Li        |      14074 |       14057 |       13894
               |         | Seklecka high    |      14051 |       14057 |       13871
               |         | Seklecka average |      14053 |       14065 |       13869
               |         | Seklecka low     |      14053 |       14071 |       13865
      Sicily   | males   | Lee-Carter       |      14185 |       14087 |       13901
               |         | Plat             |      13630 |       13592 |       13412
               |         | O'Hare-Li        |      13630 |       13589 |       13412
               |         | Seklecka high    |      13631 |       13604 |       13421
               |         | Seklecka average |      13637 |       13610 |       13423
               |         | Seklecka low     |      13629 |       13629 |       13421
               | females | Lee-Carter       |      13096 |       13011 |       12809
               |         | Plat             |      12794 |       12766 |       12559
               |         | O'Hare-Li        |      12807 |       12776 |       12570
               |         | Seklecka high    |      13421 |       12790 |       12571
               |         | Seklecka average |      12819 |       12799 |       12585
               |         | Seklecka low     |      12823 |       12801 |       12595

  - name: Table 6.9
    title: MAPE of the forecast from 2011 to 2016
    at: {run: models, table: comparison, read: forecast_mape, last_year: 2011}
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |     21.55% |      21.71% |      22.01%
               |         | Plat             |      7.98% |       9.10% |       8.96%
               |         | O'Hare-Li        |      9.08% |      10.31% |       9.53%
               |         | Seklecka high    |      6.28% |       7.43% |       7.03%
               |         | Seklecka average |      6.99% |       7.50% |       7.58%
               |         | Seklecka low     |      7.72% |       6.79% |       8.44%
               | females | Lee-Carter       |     12.04% |      12.71% |      12.69%
               |         | Plat             |      8.69% |      10.54% |       9.50%
               |         | O'Hare-Li        |      7.31% |      11.48% |       8.27%
               |         | Seklecka high    |      8.28% |       8.52% |      17.39%
               |         | Seklecka average |      8.77% |       9.58% |      17.42%
               |         | Seklecka low     |     17.15% |      16.14% |      25.38%
      Lombardy | males   | Lee-Carter       |     24.59% |      25.65% |      25.03%
               |         | Plat             |      9.34% |      10.09% |       9.70%
               |         | O'Hare-Li        |     12.88% |      12.70% |      13.18%
               |         | Seklecka high    |     21.06% |      10.34% |      25.92%
               |         | Seklecka average |     19.01% |      20.98% |      25.17%
               |         | Seklecka low     |     20.23% |      18.72% |      20.60%
               | females | Lee-Carter       |     20.95% |      22.21% |      21.39%
               |         | Plat             |      9.13% |      10.70% |       9.12%
               |         | O'Hare-Li        |      9.22% |      13.59% |      10.28%
               |         | Seklecka high    |     22.20% |      20.27% |      15.52%
               |         | Seklecka average |     24.13% |      21.81% |      14.06%
               |         | Seklecka low     |     27.90% |       9.80% |      14.65%
      Sicily   | males   | Lee-Carter       |     11.41% |      10.96% |      12.26%
               |         | Plat             |      8.09% |       9.12% |       8.89%
               |         | O'Hare-Li        |      5.35% |       5.75% |       5.82%
               |         | Seklecka high    |     18.18% |       6.29% |      15.93%
               |         | Seklecka average |     10.86% |       5.35% |      11.11%
               |         | Seklecka low     |     12.32% |       6.53% |       8.12%
               | females | Lee-Carter       |      8.58% |       7.59% |       8.82%
               |         | Plat             |      8.40% |       8.87% |      10.23%
               |         | O'Hare-Li        |     17.03% |      12.68% |      12.68%
               |         | Seklecka high    |     26.80% |      18.51% |      29.67%
               |         | Seklecka average |     50.90% |      60.25% |      57.79%
               |         | Seklecka low     |      7.57% |      12.77% |       8.56%

  - name: Table 6.10
    title: MAPE of the forecast from 2006 to 2016
    at: {run: models, table: comparison, read: forecast_mape, last_year: 2006}
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |     22.45% |      22.21% |      22.37%
               |         | Plat             |     11.53% |       8.66% |      12.13%
               |         | O'Hare-Li        |     12.37% |      11.20% |      11.39%
               |         | Seklecka high    |     18.94% |       7.93% |       9.15%
               |         | Seklecka average |     20.35% |      26.16% |      26.85%
               |         | Seklecka low     |     38.40% |      83.43% |      42.26%
               | females | Lee-Carter       |     13.54% |      13.39% |      13.71%
               |         | Plat             |     13.08% |      19.65% |      15.77%
               |         | O'Hare-Li        |     13.40% |      14.13% |      13.55%
               |         | Seklecka high    |     14.24% |       9.64% |      11.13%
               |         | Seklecka average |     13.20% |      17.92% |      18.85%
               |         | Seklecka low     |    123.28% |     139.45% |     522.40%
      Lombardy | males   | Lee-Carter       |     32.43% |      31.94% |      32.63%
               |         | Plat             |     47.30% |      44.91% |      48.49%
               |         | O'Hare-Li        |     20.80% |      18.47% |      20.72%
               |         | Seklecka high    |     49.19% |      37.14% |      55.17%
               |         | Seklecka average |     35.51% |      42.89% |      50.99%
               |         | Seklecka low     |     33.92% |     684.51% |      39.14%
               | females | Lee-Carter       |     25.51% |      24.59% |      25.41%
               |         | Plat             |     13.90% |      12.46% |      12.68%
               |         | O'Hare-Li        |      9.62% |       9.26% |       9.63%
               |         | Seklecka high    |     21.86% |      12.20% |      17.33%
               |         | Seklecka average |     21.22% |      11.97% |      16.46%
               |         | Seklecka low     |     16.50% |      12.00% |      16.01%
      Sicily   | males   | Lee-Carter       |     14.13% |      13.53% |      14.04%
               |         | Plat             |      7.77% |       7.25% |       7.85%
               |         | O'Hare-Li        |     17.51% |      13.22% |      17.71%
               |         | Seklecka high    |     91.54% |      21.68% |      85.89%
               |         | Seklecka average |    183.42% |      10.71% |     151.95%
               |         | Seklecka low     |     45.67% |      17.24% |      63.50%
               | females | Lee-Carter       |      9.57% |       8.94% |       9.35%
               |         | Plat             |      8.73% |       8.41% |       8.98%
               |         | O'Hare-Li        |     16.89% |      16.45% |      18.15%
               |         | Seklecka high    |     17.98% |      20.43% |      19.33%
               |         | Seklecka average |     57.09% |      45.15% |      45.33%
               |         | Seklecka low     |      8.19% |       7.05% |       8.72%

  - name: Table 6.11
    title: MAPE of the forecast from 2001 to 2016
    at: {run: models, table: comparison, read: forecast_mape, last_year: 2001}
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |     32.38% |      32.61% |      32.29%
               |         | Plat             |     15.09% |      12.31% |      15.08%
               |         | O'Hare-Li        |     14.58% |      15.16% |      16.97%
               |         | Seklecka high    |     14.55% |      21.21% |      19.06%
               |         | Seklecka average |     16.46% |      17.79% |      35.10%
               |         | Seklecka low     |     76.73% |      23.39% |     127.66%
               | females | Lee-Carter       |     21.48% |      21.20% |      21.81%
               |         | Plat             |     16.84% |      14.96% |      18.54%
               |         | O'Hare-Li        |     31.34% |      30.09% |      37.23%
               |         | Seklecka high    |     11.96% |       9.90% |      20.94%
               |         | Seklecka average |     18.77% |       7.22% |      25.19%
               |         | Seklecka low     |     41.32% |      23.36% |      61.59%
      Lombardy | males   | Lee-Carter       |     50.40% |      50.84% |      49.75%
               |         | Plat             |     64.44% |      38.04% |      71.73%
               |         | O'Hare-Li        |     20.18% |      19.45% |      20.02%
               |         | Seklecka high    |    221.12% |      31.31% |     101.08%
               |         | Seklecka average |     70.47% |     202.56% |     138.76%
               |         | Seklecka low     |   1035.16% |     316.99% |    5339.17%
               | females | Lee-Carter       |     49.75% |      49.75% |      29.36%
               |         | Plat             |     24.74% |      18.13% |      24.71%
               |         | O'Hare-Li        |     24.97% |      22.81% |      26.12%
               |         | Seklecka high    |     88.14% |      81.89% |     141.31%
               |         | Seklecka average |    116.28% |      31.01% |     111.96%
               |         | Seklecka low     |    116.40% |      27.27% |     134.34%
      Sicily   | males   | Lee-Carter       |     21.79% |      19.34% |      22.04%
               |         | Plat             |     20.85% |      15.13% |      20.77%
               |         | O'Hare-Li        |     16.36% |      11.32% |      16.54%
               |         | Seklecka high    |     70.26% |      36.54% |      68.24%
               |         | Seklecka average |    150.31% |     251.00% |     118.06%
               |         | Seklecka low     |     34.43% |      29.54% |      14.61%
               | females | Lee-Carter       |      8.11% |       6.61% |       8.37%
               |         | Plat             |     15.98% |      12.70% |      15.46%
               |         | O'Hare-Li        |     72.92% |      76.62% |      52.33%
               |         | Seklecka high    |     61.51% |      30.52% |     107.60%
               |         | Seklecka average |     92.96% |     435.95% |      60.42%
               |         | Seklecka low     |     18.71% |      10.02% |      19.81%

  - name: Table B.6.5
    title: MAPE of log rates, 1974-2016
    at: {run: series, table: comparison, read: mape_log, last_year: 2016}
    years: 1974-2016
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |      1.39% |       1.33% |       1.37%
               |         | Plat             |      0.72% |       0.64% |       0.71%
               |         | O'Hare-Li        |      0.72% |       0.64% |       0.70%
               |         | Seklecka high    |      0.66% |       0.59% |       0.65%
               |         | Seklecka average |      0.65% |       0.57% |       0.64%
               |         | Seklecka low     |      0.65% |       0.57% |       0.64%
               | females | Lee-Carter       |      1.07% |       0.97% |       1.06%
               |         | Plat             |      0.73% |       0.63% |       0.73%
               |         | O'Hare-Li        |      0.74% |       0.64% |       0.74%
               |         | Seklecka high    |      0.71% |       0.61% |       0.72%
               |         | Seklecka average |      0.72% |       0.61% |       0.72%
               |         | Seklecka low     |      0.70% |       0.60% |       0.60%
      Lombardy | males   | Lee-Carter       |      1.69% |       1.66% |       1.67%
               |         | Plat             |      0.86% |       0.82% |       0.85%
               |         | O'Hare-Li        |      0.83% |       0.79% |       0.82%
               |         | Seklecka high    |      0.79% |       0.72% |       0.79%
               |         | Seklecka average |      0.78% |       0.75% |       0.78%
               |         | Seklecka low     |      0.78% |       0.78% |       0.78%
               | females | Lee-Carter       |      1.15% |       1.15% |       1.15%
               |         | Plat             |      0.85% |       0.60% |       0.66%
               |         | O'Hare-Li        |      0.72% |       0.65% |       0.65%
               |         | Seklecka high    |      0.64% |       0.57% |       0.64%
               |         | Seklecka average |      0.64% |       0.57% |       0.63%
               |         | Seklecka low     |      0.63% |       0.57% |       0.62%
      Sicily   | males   | Lee-Carter       |      1.15% |       1.01% |       1.07%
               |         | Plat             |      0.67% |       0.60% |       0.66%
               |         | O'Hare-Li        |      0.68% |       0.60% |       0.67%
               |         | Seklecka high    |      0.64% |       0.55% |       0.63%
               |         | Seklecka average |      0.64% |       0.56% |       0.63%
               |         | Seklecka low     |      0.61% |       0.55% |       0.61%
               | females | Lee-Carter       |      1.00% |       0.89% |       0.99%
               |         | Plat             |      0.74% |       0.64% |       0.73%
               |         | O'Hare-Li        |      0.76% |       0.65% |       0.74%
               |         | Seklecka high    |      0.71% |       0.62% |       0.70%
               |         | Seklecka average |      0.71% |       0.71% |       0.71%
               |         | Seklecka low     |      0.73% |       0.62% |       0.71%

  - name: Table B.6.6
    title: AIC, 1974-2016
    at: {run: series, table: comparison, read: aic, last_year: 2016}
    years: 1974-2016
    close: 0.2%
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |      23021 |       22899 |       22540
               |         | Plat             |      21078 |       21012 |       20770
               |         | O'Hare-Li        |      21098 |       21022 |       20788
               |         | Seklecka high    |      21038 |       20989 |       20740
               |         | Seklecka average |      21011 |       20962 |       20730
               |         | Seklecka low     |      21033 |       20971 |       20742
               | females | Lee-Carter       |      19990 |       19824 |       19618
               |         | Plat             |      19427 |       19358 |       19126
               |         | O'Hare-Li        |      19454 |       19454 |       19150
               |         | Seklecka high    |      19451 |       19391 |       19170
               |         | Seklecka average |      19468 |       19399 |       19182
               |         | Seklecka low     |      19490 |       19490 |       19193
      Lombardy | males   | Lee-Carter       |      29362 |       29151 |       29151
               |         | Plat             |      24055 |       23960 |       23755
               |         | O'Hare-Li        |      23880 |       23760 |       23593
               |         | Seklecka high    |      23839 |       23669 |       23567
               |         | Seklecka average |      23797 |       23752 |       23752
               |         | Seklecka low     |      23812 |       23812 |       23552
               | females | Lee-Carter       |      22058 |       21919 |       21648
               |         | Plat             |      20664 |       20619 |       20387
               |         | O'Hare-Li        |      20733 |       20687 |       20450
               |         | Seklecka high    |      20655 |       20604 |       20404
               |         | Seklecka average |      20647 |       20604 |       20372
               |         | Seklecka low     |      20645 |       20629 |       20629
      Sicily   | males   | Lee-Carter       |      21414 |       21260 |       21260
               |         | Plat             |      20642 |       20642 |       20642
               |         | O'Hare-Li        |      20658 |       20591 |       20316
               |         | Seklecka high    |      20675 |       20607 |       20607
               |         | Seklecka average |      20607 |       20619 |       20619
               |         | Seklecka low     |      20633 |       20610 |       20316
               | females | Lee-Carter       |      19574 |       19447 |       19153
               |         | Plat             |      19242 |       19188 |       18882
               |         | O'Hare-Li        |      19283 |       19230 |       18919
               |         | Seklecka high    |      19265 |       19241 |       18917
               |         | Seklecka average |      19284 |       19252 |       19252
               |         | Seklecka low     |      19297 |       19254 |       18942

  - name: Table B.6.7
    title: MAPE of log rates, 1974-2006
    at: {run: models, table: comparison, read: mape_log, last_year: 2006}
    years: 1974-2006
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |      1.27% |       1.19% |       1.24%
               |         | Plat             |      0.73% |       0.65% |       0.72%
               |         | O'Hare-Li        |      0.72% |       0.63% |       0.70%
               |         | Seklecka high    |      0.65% |       0.57% |       0.63%
               |         | Seklecka average |      0.63% |       0.55% |       0.62%
               |         | Seklecka low     |      0.64% |       0.56% |       0.63%
               | females | Lee-Carter       |      1.02% |       0.93% |       1.02%
               |         | Plat             |      0.69% |       0.59% |       0.69%
               |         | O'Hare-Li        |      0.71% |       0.61% |       0.70%
               |         | Seklecka high    |      0.66% |       0.57% |       0.57%
               |         | Seklecka average |      0.67% |       0.57% |       0.67%
               |         | Seklecka low     |      0.66% |       0.56% |       0.66%
      Lombardy | males   | Lee-Carter       |      1.56% |       1.51% |       1.54%
               |         | Plat             |      0.80% |       0.75% |       0.79%
               |         | O'Hare-Li        |      0.75% |       0.71% |       0.74%
               |         | Seklecka high    |      0.70% |       0.63% |       0.69%
               |         | Seklecka average |      0.70% |       0.63% |       0.69%
               |         | Seklecka low     |      0.70% |       0.62% |       0.69%
               | females | Lee-Carter       |      1.09% |       1.02% |       1.07%
               |         | Plat             |      0.62% |       0.56% |       0.62%
               |         | O'Hare-Li        |      0.65% |       0.58% |       0.64%
               |         | Seklecka high    |      0.57% |       0.51% |       0.56%
               |         | Seklecka average |      0.57% |       0.51% |       0.56%
               |         | Seklecka low     |      0.57% |       0.52% |       0.56%
      Sicily   | males   | Lee-Carter       |      1.11% |       1.03% |       1.09%
               |         | Plat             |      0.67% |       0.59% |       0.65%
               |         | O'Hare-Li        |      0.65% |       0.57% |       0.64%
               |         | Seklecka high    |      0.62% |       0.62% |       0.61%
               |         | Seklecka average |      0.62% |       0.54% |       0.61%
               |         | Seklecka low     |      0.61% |       0.54% |       0.54%
               | females | Lee-Carter       |      1.01% |       0.90% |       0.99%
               |         | Plat             |      0.72% |       0.62% |       0.71%
               |         | O'Hare-Li        |      0.74% |       0.64% |       0.73%
               |         | Seklecka high    |      0.70% |       0.61% |       0.70%
               |         | Seklecka average |      0.70% |       0.60% |       0.69%
               |         | Seklecka low     |      0.70% |       0.60% |       0.70%

  - name: Table B.6.8
    title: AIC, 1974-2006
    at: {run: models, table: comparison, read: aic, last_year: 2006}
    years: 1974-2006
    close: 0.2%
    shown: {season: all}
    figures: |
      area     | sex     | model            | all months | cold months | warm months
      Lazio    | males   | Lee-Carter       |      17612 |       17467 |       17254
               |         | Plat             |      16353 |       16286 |       16109
               |         | O'Hare-Li        |      16336 |       16265 |       16095
               |         | Seklecka high    |      16303 |       16249 |       16063
               |         | Seklecka average |      16279 |       16224 |       16053
               |         | Seklecka low     |      16297 |       16234 |       16065
               | females | Lee-Carter       |      15458 |       15325 |       15325
               |         | Plat             |      15038 |       14995 |       14808
               |         | O'Hare-Li        |      16095 |       15017 |       14833
               |         | Seklecka high    |      15040 |       15013 |       14825
               |         | Seklecka average |      15056 |       15022 |       14835
               |         | Seklecka low     |      15079 |       15042 |       14849
      Lombardy | males   | Lee-Carter       |      22538 |       22274 |       22059
               |         | Plat             |      18531 |       18436 |       18312
               |         | O'Hare-Li        |      18419 |       18318 |       18318
               |         | Seklecka high    |      18303 |       18184 |       18103
               |         | Seklecka average |      18303 |       18173 |       18113
               |         | Seklecka low     |      18293 |       18293 |       18103
               | females | Lee-Carter       |      17305 |       17220 |       16985
               |         | Plat             |      16155 |       16151 |       15946
               |         | O'Hare-Li        |      16185 |       16177 |       15975
               |         | Seklecka high    |      16128 |       16143 |       15923
               |         | Seklecka average |      16129 |       16152 |       15921
               |         | Seklecka low     |      16129 |       16169 |       15918
      Sicily   | males   | Lee-Carter       |      16675 |       16548 |       16335
               |         | Plat             |      16014 |       15967 |       15754
               |         | O'Hare-Li        |      16008 |       15956 |       15748
               |         | Seklecka high    |      16002 |       15975 |       15758
               |         | Seklecka average |      16032 |       15989 |       15770
               |         | Seklecka low     |      16000 |       15976 |       15755
               | females | Lee-Carter       |      15257 |       15165 |       14927
               |         | Plat             |      14949 |       14915 |       14915
               |         | O'Hare-Li        |      14971 |       14934 |       14694
               |         | Seklecka high    |      14966 |       14956 |       14702
               |         | Seklecka average |      14991 |       14970 |       14718
               |         | Seklecka low     |      14983 |       14957 |       14719

  - {name: Ranking in Table 6.1, title: "The lowest MAPE, 1974-2011", lowestOf: Table 6.1}
  - {name: Ranking in Table 6.2, title: "The lowest AIC, 1974-2011", lowestOf: Table 6.2}
  - {name: Ranking in Table 6.3, title: "The lowest MAPE, 1974-2001", lowestOf: Table 6.3}
  - {name: Ranking in Table 6.4, title: "The lowest AIC, 1974-2001", lowestOf: Table 6.4}
  - {name: Ranking in Table B.6.5, title: "The lowest MAPE, 1974-2016", lowestOf: Table B.6.5}
  - {name: Ranking in Table B.6.6, title: "The lowest AIC, 1974-2016", lowestOf: Table B.6.6}
  - {name: Ranking in Table B.6.7, title: "The lowest MAPE, 1974-2006", lowestOf: Table B.6.7}
  - {name: Ranking in Table B.6.8, title: "The lowest AIC, 1974-2006", lowestOf: Table B.6.8}
  - {name: Ranking in Table 6.9, title: "The lowest forecast error from 2011", lowestOf: Table 6.9}
  - {name: Ranking in Table 6.10, title: "The lowest forecast error from 2006", lowestOf: Table 6.10}
  - {name: Ranking in Table 6.11, title: "The lowest forecast error from 2001", lowestOf: Table 6.11}

  - name: Section 5.2
    title: Significant correlations
    at: {table: printed, read: significant}
    close: none
    figures: |
      figure    | value
      Of all 54 |    34

  - name: Footnote 41
    title: Parameters, 1974-2011
    at: {table: printed, read: parameters}
    close: none
    figures: |
      model        | value
      Lee-Carter   |   178
      Plat         |   277
      O'Hare-Li    |   277
      Any Seklecka |   314

  - name: Section 6.2.2
    title: Data sets, of 18, won on AIC
    at: {table: printed, read: wins, by: aic, last_year: 2011}
    close: none
    figures: |
      winner       | below Lee-Carter
      Any Seklecka |               18

  - name: Section 6.3.2
    title: Forecasts from 2011, of 18, that each model wins
    at: {table: printed, read: wins, by: forecast_mape, last_year: 2011}
    close: none
    figures: |
      winner  | below the other three | best of all | best of the Seklecka
      High    |                     4 |           3 |                    7
      Average |                     5 |           1 |                    4
      Low     |                     6 |           4 |                    7

  - name: Section 6.3.2.1
    title: Forecasts, of 54, that each model wins
    at: {table: printed, read: wins, by: forecast_mape}
    close: none
    figures: |
      winner  | below the other three | best of all | best of the Seklecka
      High    |                    11 |           9 |                   20
      Average |                     6 |           2 |                   11
      Low     |                    10 |           7 |                   23

  - name: Section 6.3.2.1
    title: Forecasts that any Seklecka model wins
    at: {table: printed, read: wins, by: forecast_mape, winner: seklecka}
    close: none
    figures: |
      area        | below the other three
      Lazio       |                    11
      Sicily      |                     7
      Lombardy    |                     1
      males       |                     8
      females     |                    11
      warm months |                     8
      cold months |                     6
      all months  |                     5
