package baja.link;

import org.jspecify.annotations.Nullable;

/**
 * How the pit's end of the link is doing.
 *
 * @param dropped messages and radio frames that were malformed or oversized
 * @param trouble what is wrong now, as a sentence with the remedy
 */
public record LinkHealth(boolean brokerConnected, long dropped, @Nullable String trouble) {}
