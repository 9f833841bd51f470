package graunt.study.reproduction;

/** Programs compiled against release 1.0.0 call the study by this type's name. */
record ReproductionParameters(Parameters asked) {}
