package graunt.download;

import graunt.compute.Internal;

/**
 * One reply that a data set was made of.
 *
 * @param time when it came from the publisher, as in 2026-01-31T09:30:00Z
 */
@Internal
public record Receipt(String name, String address, String time, long bytes, String sha256) {}
