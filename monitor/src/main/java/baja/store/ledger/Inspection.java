package baja.store.ledger;

import org.jspecify.annotations.Nullable;

/** What somebody saw on a part. It changes no damage. */
public record Inspection(
    String serial, Moment at, @Nullable Long wallMs, String result, String note) {}
