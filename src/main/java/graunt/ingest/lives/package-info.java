/** Reads member files, with one row for each life. */
@NullMarked
package graunt.ingest.lives;

import org.jspecify.annotations.NullMarked;
