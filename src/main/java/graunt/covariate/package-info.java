/** A series beside mortality: its effects, their tests, and forecasts along stated paths of it. */
@NullMarked
package graunt.covariate;

import org.jspecify.annotations.NullMarked;
