/**
 * Stated paths of a series, for the studies that forecast along them: the field, the finding's
 * words and the section.
 */
@NullMarked
package graunt.study.scenario;

import org.jspecify.annotations.NullMarked;
