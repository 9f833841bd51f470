package graunt.study.causes;

/** Programs compiled against release 1.0.0 call the study by this type's name. */
record CausesParameters(Parameters asked) {}
