/** Deaths, exposure and means by season, from months, weeks or days. */
@NullMarked
package graunt.seasons;

import org.jspecify.annotations.NullMarked;
