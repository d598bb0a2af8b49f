package baja.sensor;

/** Where a reading comes from: a pin, by its printed number, or a column of plain lines. */
record Place(Kind kind, int number) {
  enum Kind {
    ARDUINO_DIGITAL("D"),
    ARDUINO_ANALOG("A"),
    PI("GPIO"),
    COLUMN("column ");

    private final String prefix;

    Kind(String prefix) {
      this.prefix = prefix;
    }
  }

  boolean onSerial() {
    return kind != Kind.PI;
  }

  /** As the wiring file spells it. */
  @Override
  public String toString() {
    return kind.prefix + number;
  }
}
