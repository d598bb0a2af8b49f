package baja.bridge.pulse;

/**
 * Turns a running count of pulses, and the time of the last one, into a speed.
 *
 * <p>The speed is the angle between two timed edges over the time between them, so it is as exact
 * at a crawl as at top speed, and a lost update loses no revolutions. Whole revolutions are
 * averaged until the magnets' spacing has been learned; from then on one gap is enough.
 */
public final class Tachometer {
  /** The longest time between pulses that still counts as turning. */
  private static final double SLOWEST_PULSE_S = 4;

  /** How long a pickup must be quiet, at least, before it is known to stand still. */
  private static final double QUIET_S = 0.5;

  /** Missing pulses that mean a stop. */
  private static final double MISSING_PULSES = 4;

  /** No gap between magnets is wider than this, so a longer wait means a lower speed. */
  private static final double WIDEST_GAP_PITCHES = 1.5;

  /** No brake stops a shaft within one gap as short as this, without slowing it first. */
  private static final double SHORT_GAP_S = 0.025;

  /** A shaft is not slowing while it keeps this share of its mean speed over {@link #RECENT_S}. */
  private static final double STEADY_SHARE = 0.75;

  private static final double RECENT_S = 0.1;

  private static final int SPARE_EDGES = 64;

  private final double radPerPitch;
  private final double shortestWindowS;
  private final Edges edges;
  private final MagnetSpacing spacing;
  private boolean counting;
  private long lastCount;
  private long pulses;
  private double quietSinceS;
  private double measuredRate = Double.NaN;
  private double rate = Double.NaN;
  private double cutRate = Double.POSITIVE_INFINITY;
  private boolean cut;

  /** No speed is measured over less than {@code shortestWindowS}, to keep timing jitter small. */
  public Tachometer(double pulsesPerRev, double shortestWindowS) {
    this.shortestWindowS = shortestWindowS;
    radPerPitch = 2 * Math.PI / pulsesPerRev;
    int magnets = pulsesPerRev == Math.rint(pulsesPerRev) ? (int) pulsesPerRev : 1;
    edges = new Edges(magnets + SPARE_EDGES);
    spacing = new MagnetSpacing(magnets);
  }

  /**
   * From this speed up, pulses that end without slowing mean a cut wire and not a stop, and the
   * speed is unknown until they return. Not for a spark, which the kill switch ends in just that
   * way.
   */
  public void suspectCutsFrom(double radPerS) {
    cutRate = Math.max(radPerS / radPerPitch, 1 / SHORT_GAP_S);
  }

  /** Both times are on one clock, which must not step between restarts. */
  public void update(long count, double lastEdgeS, double nowS) {
    if (!counting) {
      counting = true;
      quietSinceS = nowS;
    } else if (count > lastCount) {
      pulses += count - lastCount;
      cut = false;
      onEdge(count, lastEdgeS);
    }
    lastCount = count;
    double quietS = nowS - quietSinceS;
    double overdueS = Math.max(0, quietS - shortestWindowS);
    double fastestRate = WIDEST_GAP_PITCHES / overdueS;
    boolean vanished = fastestRate < measuredRate && measuredRate >= cutRate && wasSteady();
    double stopS = measuredRate > 0 ? MISSING_PULSES / measuredRate : 0;
    if (vanished && overdueS > stopS) {
      cut = true;
      forget();
    } else if (!cut
        && measuredRate != 0
        && quietS > Math.min(SLOWEST_PULSE_S, Math.max(QUIET_S, stopS))) {
      measuredRate = 0;
      edges.keepNewest(1);
      // The shaft may start again backwards, with the magnets in the other order.
      spacing.forget();
    }
    rate = vanished ? Double.NaN : Math.min(measuredRate, fastestRate);
  }

  /** Makes the speed unknown, after a break in the count or in the clock. */
  public void restart() {
    counting = false;
    rate = Double.NaN;
    forget();
  }

  /**
   * Zero without pulses; NaN while cut, and until the first revolution or half a second of quiet.
   */
  public double radPerS() {
    return rate * radPerPitch;
  }

  /** Every pulse seen so far. */
  public long pulses() {
    return pulses;
  }

  /** Whether the pulses ended too suddenly for a stop, and have not returned. */
  public boolean isCut() {
    return cut;
  }

  private void forget() {
    measuredRate = Double.NaN;
    edges.keepNewest(0);
    spacing.forget();
  }

  private boolean wasSteady() {
    int age = 1;
    while (age < edges.size() - 1 && edges.spanS(age, 0) < RECENT_S) {
      age++;
    }
    return measuredRate * edges.spanS(age, 0) > STEADY_SHARE * (double) edges.pulses(age, 0);
  }

  private void onEdge(long count, double timeS) {
    if (edges.size() > 0 && (timeS <= edges.timeS(0) || timeS - edges.timeS(0) > SLOWEST_PULSE_S)) {
      edges.keepNewest(0);
    }
    edges.add(count, timeS);
    quietSinceS = timeS;
    if (edges.size() > 1) {
      spacing.learn(edges);
      measuredRate = measure();
    }
  }

  /** The rate over the shortest window that is long enough and whose angle is known. */
  private double measure() {
    int age = 1;
    while (age < edges.size() - 1
        && (edges.spanS(age, 0) < shortestWindowS || !spacing.knows(edges, age, 0))) {
      age++;
    }
    // After a restart at speed, a moment's wait is better than a reading with the spacing in it.
    boolean early = !spacing.knows(edges, age, 0) && edges.spanS(age, 0) < QUIET_S;
    return early && Double.isNaN(measuredRate) ? Double.NaN : spacing.rate(edges, age, 0);
  }
}
