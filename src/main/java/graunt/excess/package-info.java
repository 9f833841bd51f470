/** Deaths against those expected from ordinary years, by week, month or year. */
@NullMarked
package graunt.excess;

import org.jspecify.annotations.NullMarked;
