/** Contracts valued on an outlook: best estimates, paths, the one-year refit and capital. */
@NullMarked
package graunt.valuation;

import org.jspecify.annotations.NullMarked;
