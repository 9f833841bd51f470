/** The study of excess deaths. */
@NullMarked
package graunt.study.excess;

import org.jspecify.annotations.NullMarked;
