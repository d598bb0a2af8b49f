package baja.store;

/** The log that a run came from. Logs with one fingerprint hold the same data. */
public record ImportedLog(String name, String fingerprint, long importedMs) {}
