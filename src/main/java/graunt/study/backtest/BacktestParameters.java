package graunt.study.backtest;

/** Programs compiled against release 1.0.0 call the study by this type's name. */
record BacktestParameters(Parameters asked) {}
