package baja.store.block;

import baja.store.sql.Sql;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Reads a stretch of a run's series, thinned to what a chart can show. */
public final class StoredSeries {
  private StoredSeries() {}

  public static List<SeriesPoint> read(
      Sql sql, int journal, int run, double fromS, double toS, int maxPoints) {
    List<SeriesPoint> points =
        sql
            .list(
                "SELECT points FROM series_blocks"
                    + " WHERE journal = ? AND run = ? AND to_s >= ? AND from_s <= ? ORDER BY to_s",
                row -> parse(row.getBytes(1)),
                journal,
                run,
                fromS,
                toS)
            .stream()
            .flatMap(List::stream)
            .filter(point -> point.timeS() >= fromS && point.timeS() <= toS)
            .toList();
    int together = (int) Math.ceil(points.size() / (double) Math.max(1, maxPoints));
    if (together <= 1) {
      return points;
    }
    List<SeriesPoint> thinned = new ArrayList<>();
    for (int i = 0; i < points.size(); i += together) {
      thinned.add(merge(points.subList(i, Math.min(points.size(), i + together))));
    }
    return thinned;
  }

  private static List<SeriesPoint> parse(byte[] block) throws IOException {
    NumberScanner scanner = new NumberScanner(block);
    List<SeriesPoint> points = new ArrayList<>();
    double[] v = new double[SeriesBlocks.DECIMALS.length];
    while (scanner.next(v)) {
      int gear = Double.isNaN(v[8]) ? -1 : (int) v[8];
      points.add(new SeriesPoint(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], gear, v[9] == 1));
    }
    return points;
  }

  /** Keeps the extremes of torque, which are what does the damage. */
  private static SeriesPoint merge(List<SeriesPoint> points) {
    SeriesPoint last = points.get(points.size() - 1);
    DoubleSummaryStatistics least = known(points, SeriesPoint::minTorqueNm);
    boolean loaded = least.getCount() > 0;
    return new SeriesPoint(
        last.timeS(),
        mean(points, SeriesPoint::engineRpm),
        mean(points, SeriesPoint::inputRpm),
        mean(points, SeriesPoint::vehicleKmh),
        mean(points, SeriesPoint::cvtRatio),
        mean(points, SeriesPoint::torqueNm),
        loaded ? least.getMin() : Double.NaN,
        loaded ? known(points, SeriesPoint::maxTorqueNm).getMax() : Double.NaN,
        last.gear(),
        loaded && points.stream().allMatch(p -> p.measured() || Double.isNaN(p.torqueNm())));
  }

  private static double mean(List<SeriesPoint> points, ToDoubleFunction<SeriesPoint> value) {
    DoubleSummaryStatistics known = known(points, value);
    return known.getCount() > 0 ? known.getAverage() : Double.NaN;
  }

  private static DoubleSummaryStatistics known(
      List<SeriesPoint> points, ToDoubleFunction<SeriesPoint> value) {
    return points.stream().mapToDouble(value).filter(v -> !Double.isNaN(v)).summaryStatistics();
  }
}
