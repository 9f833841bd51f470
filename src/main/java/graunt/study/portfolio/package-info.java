/** The study of a scheme's value and capital. */
@NullMarked
package graunt.study.portfolio;

import org.jspecify.annotations.NullMarked;
