package graunt.study.covariate;

/** Programs compiled against release 1.0.0 call the study by this type's name. */
record CovariateParameters(Parameters asked) {}
