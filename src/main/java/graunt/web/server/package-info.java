/** The HTTP server itself. */
@NullMarked
package graunt.web.server;

import org.jspecify.annotations.NullMarked;
