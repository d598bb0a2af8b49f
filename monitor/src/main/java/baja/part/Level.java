package baja.part;

/** Where in their band of uncertainty the loads are taken to be. */
enum Level {
  NOMINAL,
  LOW,
  HIGH;

  double of(double nominal, double low, double high) {
    return this == NOMINAL ? nominal : this == LOW ? low : high;
  }
}
