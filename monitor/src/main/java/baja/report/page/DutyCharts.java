package baja.report.page;

import baja.car.Duty;
import baja.drivetrain.Cvt;
import baja.report.analysis.Density;
import baja.report.analysis.Review;
import baja.report.analysis.ShaftDuty;
import baja.report.analysis.Spectrum.Level;
import baja.report.chart.Axis;
import baja.report.chart.Plot;
import baja.report.chart.Svg;
import baja.step.Known;
import baja.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The charts of how the car was loaded, beside what it was designed for. */
public final class DutyCharts {
  private static final int HALF = 490;
  private static final int THIRD = 322;

  private DutyCharts() {}

  /** Revolutions at or above each torque. */
  public static Svg spectrum(Review review, ShaftDuty shaft) {
    List<Level> seen = shaft.seen().levels();
    List<Level> design = designDuty(review, review.duty().shafts().indexOf(shaft));
    double mostNm =
        Known.max(
            1.1 * Known.max(shaft.designNm(), TimeCharts.greatest(design, Level::torqueNm)),
            shaft.seen().peakNm());
    double mostTurns =
        Known.max(
            TimeCharts.greatest(seen, Level::revolutions),
            TimeCharts.greatest(design, Level::revolutions));
    Plot plot =
        new Plot(
            THIRD,
            220,
            "Load spectrum of " + shaft.name(),
            Axis.decades("Revolutions at this torque or above", 1, Known.max(10, mostTurns)),
            Axis.linear("Torque (N·m, " + review.quality().source() + ")", 0, mostNm));
    plot.stairs("faint s0", true, seen, Level::revolutions, Level::torqueNm);
    plot.level(shaft.designNm(), "design");
    plot.stairs("line s1", false, design, Level::revolutions, Level::torqueNm);
    plot.stairs(
        "line thin s2", false, shaft.seen().overrunLevels(), Level::revolutions, Level::torqueNm);
    plot.stairs("line s0", false, seen, Level::revolutions, Level::torqueNm);
    return plot.svg();
  }

  /** Two sets of runs on the input shaft, each brought to an hour of driving. */
  public static Svg spectra(Review first, Review second) {
    List<Level> a = hourly(first);
    List<Level> b = hourly(second);
    List<Level> both = new ArrayList<>(a);
    both.addAll(b);
    double designNm = first.designInputNm();
    Plot plot =
        new Plot(
            HALF,
            280,
            "Both load spectra",
            Axis.decades(
                "Revolutions an hour at this torque or above",
                1,
                Known.max(10, TimeCharts.greatest(both, Level::revolutions))),
            Axis.linear(
                "Input torque (N·m)",
                0,
                Known.max(designNm, TimeCharts.greatest(both, Level::torqueNm))));
    plot.level(designNm, "design");
    plot.stairs("line s1", false, b, Level::revolutions, Level::torqueNm);
    plot.stairs("line s0", false, a, Level::revolutions, Level::torqueNm);
    return plot.svg();
  }

  public static Heat heat(Density density) {
    return Heat.spanning(density.cells());
  }

  /** Engine speed against input shaft speed, between the lines of the CVT's two end ratios. */
  public static Svg shiftCurve(Review review, Cvt cvt) {
    Density shifts = review.duty().shifts();
    double topRpm = Unit.RPM.fromSi(review.car().drivetrain().engine().maxRadPerS());
    double mostInputRpm = TimeCharts.greatest(shifts.cells(), cell -> cell.x() + shifts.width());
    double mostEngineRpm = TimeCharts.greatest(shifts.cells(), cell -> cell.y() + shifts.height());
    Axis across = Axis.linear("Input shaft (rpm)", 0, Known.max(topRpm, mostInputRpm));
    Axis up = Axis.linear("Engine (rpm)", 0, Known.max(1.1 * topRpm, mostEngineRpm));
    Plot plot = new Plot(HALF, 300, "CVT shift curve", across, up);
    shade(plot, shifts);
    for (double ratio : new double[] {cvt.lowRatio(), cvt.highRatio()}) {
      double endRpm = Math.min(across.high(), up.high() / ratio);
      plot.segment("level", 0, 0, endRpm, endRpm * ratio);
      // Named low down, clear of the driving and of the other two labels.
      double labelRpm = Math.min(endRpm, 0.5 * Unit.RPM.fromSi(cvt.engageRadPerS()) / ratio);
      String name = "\u2003" + Show.number(ratio) + " : 1";
      plot.label(ratio == cvt.lowRatio() ? "" : "end", labelRpm, labelRpm * ratio, name);
    }
    plot.level(Unit.RPM.fromSi(cvt.shiftRadPerS()), "shift");
    plot.level(Unit.RPM.fromSi(cvt.engageRadPerS()), "engagement");
    return plot.svg();
  }

  /** The input torque's rainflow cycles, range against mean. */
  public static Svg rainflow(Review review) {
    Density swings = review.duty().swings();
    List<Density.Cell> cells = swings.cells();
    double designNm = review.designInputNm();
    Axis across =
        Axis.linear(
            "Mean (N·m)",
            -Known.max(0, TimeCharts.greatest(cells, cell -> -cell.x())),
            Known.max(designNm, TimeCharts.greatest(cells, cell -> cell.x() + swings.width())));
    Axis up =
        Axis.linear(
            "Range (N·m, " + review.quality().source() + ")",
            0,
            Known.max(designNm, TimeCharts.greatest(cells, cell -> cell.y() + swings.height())));
    Plot plot = new Plot(HALF, 300, "Rainflow cycles of input torque", across, up);
    shade(plot, swings);
    plot.dot("hollow ink", designNm / 2, designNm);
    return plot.svg();
  }

  private static void shade(Plot plot, Density density) {
    Heat heat = heat(density);
    for (Density.Cell cell : density.cells()) {
      String style = "cell " + heat.style(cell.weight());
      plot.box(style, cell.x(), cell.y(), cell.x() + density.width(), cell.y() + density.height());
    }
  }

  /** The car file's duty, stretched or shrunk to the time that the reviewed runs drove. */
  private static List<Level> designDuty(Review review, int shaft) {
    List<Duty> designed = review.car().design().duty();
    double scale =
        review.duty().totals().runningS() / designed.stream().mapToDouble(Duty::timeS).sum();
    List<Level> steps =
        designed.stream()
            .map(
                duty ->
                    new Level(
                        duty.torqueNm(shaft),
                        scale * duty.speedRadPerS(shaft) * duty.timeS() / (2 * Math.PI)))
            .filter(step -> step.torqueNm() > 0 && step.revolutions() > 0)
            .sorted(Comparator.comparingDouble(Level::torqueNm).reversed())
            .toList();
    List<Level> levels = new ArrayList<>();
    double sum = 0;
    for (Level step : steps) {
      sum += step.revolutions();
      levels.add(new Level(step.torqueNm(), sum));
    }
    return levels;
  }

  private static List<Level> hourly(Review review) {
    double hours = Unit.HOUR.fromSi(review.duty().totals().runningS());
    return review.duty().input().seen().levels().stream()
        .filter(unused -> hours > 0)
        .map(level -> new Level(level.torqueNm(), level.revolutions() / hours))
        .toList();
  }
}
