package graunt.study.compare;

/** Programs compiled against release 1.0.0 call the study by this type's name. */
record CompareParameters(Parameters asked) {}
