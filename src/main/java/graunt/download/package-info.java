/** From a publisher's service to a data set: one HTTP client, and a description of each source. */
@NullMarked
package graunt.download;

import org.jspecify.annotations.NullMarked;
