package baja.report.analysis;

import baja.part.CarWear;
import baja.step.Monitor;
import baja.torque.DriveState;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** When, and where, one position took its damage. That position is the review's reference. */
public final class Timeline {
  private final String position;
  private final List<Slice> slices = new ArrayList<>();
  private final WorstMoments moments = new WorstMoments();

  Timeline(String position) {
    this.position = position;
  }

  /** Follows one run, which starts at {@code startS} on the review's clock. */
  final class Follower {
    private final DriveState state;
    private final CarWear wear;
    private final double startS;
    private final Slicer slicer;
    private final int part;

    Follower(Monitor monitor, int run, double startS) {
      this.startS = startS;
      state = monitor.state();
      wear = monitor.wear();
      slicer = new Slicer(run, startS);
      part =
          IntStream.range(0, wear.size())
              .filter(index -> wear.part(index).position().equals(position))
              .findFirst()
              .orElse(-1);
    }

    void step() {
      slicer.add(state);
      moments.add(
          new WorstMoment.Point(
              startS + state.timeS(),
              state.inputTorqueNm(),
              state.engineRadPerS(),
              state.inputRadPerS()));
      if (slicer.openS(state) >= Slice.LENGTH_S - 1e-6) {
        cut();
      }
    }

    void cut() {
      if (slicer.openS(state) > 0) {
        Slice slice = slicer.cut(state, part < 0 ? 0 : wear.runUsed(part));
        slices.add(slice);
        moments.add(slice);
      }
    }
  }

  public String position() {
    return position;
  }

  public List<Slice> slices() {
    return slices;
  }

  /** Worst first. Ask only after the last run. */
  public List<WorstMoment> moments() {
    return moments.finish();
  }

  public Stretch whole() {
    return Stretch.of(slices);
  }

  /** The least share of the observed time that holds half of the damage; NaN with no damage. */
  public double timeShareOfHalfTheDamage() {
    Stretch whole = whole();
    double damage = 0;
    double timeS = 0;
    for (Slice slice :
        slices.stream().sorted((a, b) -> Double.compare(b.damage(), a.damage())).toList()) {
      if (damage >= whole.damage() / 2) {
        break;
      }
      damage += slice.damage();
      timeS += slice.observedS();
    }
    return damage > 0 ? timeS / whole.observedS() : Double.NaN;
  }
}
