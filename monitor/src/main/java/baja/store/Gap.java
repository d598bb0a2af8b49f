package baja.store;

/** A stretch of a run with no usable data, whose damage is unknown. */
public record Gap(double fromS, double toS) {}
