package baja.store.ledger;

import baja.fatigue.PartDamage;

/** What some stretch of time did at one position. Running time is part of the observed time. */
public record Use(double runningS, double observedS, double unobservedS, PartDamage damage) {
  static final Use NONE = new Use(0, 0, 0, PartDamage.NONE);

  Use plus(Use other) {
    return new Use(
        runningS + other.runningS,
        observedS + other.observedS,
        unobservedS + other.unobservedS,
        damage.plus(other.damage));
  }

  Use minus(Use other) {
    return new Use(
        runningS - other.runningS,
        observedS - other.observedS,
        unobservedS - other.unobservedS,
        damage.minus(other.damage));
  }
}
