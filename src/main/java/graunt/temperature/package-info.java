/** Seklecka's model beside its rivals: correlations by age, fits, thresholds and backtests. */
@NullMarked
package graunt.temperature;

import org.jspecify.annotations.NullMarked;
