/** The study of a scheme's own deaths. */
@NullMarked
package graunt.study.experience;

import org.jspecify.annotations.NullMarked;
