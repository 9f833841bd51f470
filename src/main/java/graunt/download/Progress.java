package graunt.download;

import graunt.compute.Internal;

/** Hears of a download's progress, often. It stops the download by throwing. */
@Internal
@FunctionalInterface
public interface Progress {
  void report(double fraction, String step);
}
