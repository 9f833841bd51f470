package graunt.study.temperature;

/** Programs compiled against release 1.0.0 call the study by this type's name. */
record TemperatureParameters(Parameters asked) {}
