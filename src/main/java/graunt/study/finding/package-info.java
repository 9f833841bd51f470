/** The opening of every report, which takes its numbers only as quotes. */
@NullMarked
package graunt.study.finding;

import org.jspecify.annotations.NullMarked;
