package baja.store.ledger;

import org.jspecify.annotations.Nullable;

/** From this moment on, the position holds this part. Of two at one moment, the later holds. */
public record Fitting(
    String position, String serial, Moment at, @Nullable Long wallMs, String note) {}
