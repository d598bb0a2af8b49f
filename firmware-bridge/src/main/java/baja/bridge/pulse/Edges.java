package baja.bridge.pulse;

/** The last few timed edges of one pickup. Age 0 is the newest; edges between them are counted. */
final class Edges {
  private final long[] counts;
  private final double[] timesS;
  private int newest;
  private int size;

  Edges(int capacity) {
    counts = new long[capacity];
    timesS = new double[capacity];
  }

  void add(long count, double timeS) {
    newest = (newest + 1) % counts.length;
    counts[newest] = count;
    timesS[newest] = timeS;
    size = Math.min(size + 1, counts.length);
  }

  void keepNewest(int kept) {
    size = Math.min(size, kept);
  }

  int size() {
    return size;
  }

  long count(int age) {
    return counts[index(age)];
  }

  double timeS(int age) {
    return timesS[index(age)];
  }

  long pulses(int older, int newer) {
    return count(newer) - count(older);
  }

  double spanS(int older, int newer) {
    return timeS(newer) - timeS(older);
  }

  private int index(int age) {
    return Math.floorMod(newest - age, counts.length);
  }
}
