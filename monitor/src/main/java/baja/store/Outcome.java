package baja.store;

/** What the car made of a command, with a sentence for the person who gave it. */
public record Outcome(String id, boolean applied, String message) {}
