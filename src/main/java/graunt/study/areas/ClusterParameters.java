package graunt.study.areas;

/** Programs compiled against release 1.0.0 call the study by this type's name. */
record ClusterParameters(Forwarder.Asked<?> asked) {}
