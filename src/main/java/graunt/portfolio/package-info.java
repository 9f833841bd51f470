/** The value of a scheme's pensions, and its risks. */
@NullMarked
package graunt.portfolio;

import org.jspecify.annotations.NullMarked;
