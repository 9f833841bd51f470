package graunt.download;

import graunt.data.InputException;
import java.net.URI;

/** The end of a download. Its message has the address from which to get the file by hand. */
final class Failure extends InputException {
  private static final long serialVersionUID = 1;

  /** Whether the publisher has no such data, so that a download may go on without it. */
  final boolean absent;

  Failure(String cause, URI address, boolean absent) {
    super(
        cause
            + " Nothing was saved. To do it by hand, download "
            + address
            + " and import that under Data.");
    this.absent = absent;
  }
}
