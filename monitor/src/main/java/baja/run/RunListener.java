package baja.run;

/** Follows runs, on the sampling thread, which it must never hold up. */
public interface RunListener {
  /** Before the first sample. */
  default void onStart(Run run) {}

  /** After the step of every sample, even an empty one. */
  default void onSample(Run run) {}

  default void onEnd(Run run) {}
}
