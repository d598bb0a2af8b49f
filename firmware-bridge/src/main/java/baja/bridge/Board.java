package baja.bridge;

import baja.bridge.pulse.Tachometer;
import java.util.function.BooleanSupplier;

/** Digital input pins: a microcontroller's, or the Pi's own. Pins go by their printed numbers. */
public interface Board {
  /** Counts the falling edges on a pin. The board keeps the result up to date. */
  Tachometer pickup(int pin, double pulsesPerRev);

  /** Whether a pin is high, after debouncing. It is pulled up, so an open switch is high. */
  BooleanSupplier level(int pin);

  /** How many edges on a pickup's pin came too soon after another to be trusted. */
  long doubtfulEdges(int pin);
}
