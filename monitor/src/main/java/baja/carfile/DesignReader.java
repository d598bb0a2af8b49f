package baja.carfile;

import baja.car.DesignBasis;
import baja.car.Duty;
import baja.drivetrain.Cvt;
import baja.drivetrain.Drivetrain;
import baja.drivetrain.Engine;
import baja.drivetrain.Gearing;
import baja.units.Dimension;
import baja.units.Unit;
import baja.yaml.Node;
import baja.yaml.Range;
import java.util.ArrayList;
import java.util.List;

/** Reads the design point and the design duty. */
final class DesignReader {
  private static final double HOUR_S = Unit.HOUR.toSi(1);

  private DesignReader() {}

  static DesignBasis read(Node node, Drivetrain drivetrain, double ko) {
    Engine engine = drivetrain.engine();
    Cvt cvt = drivetrain.cvt();
    double ratio = cvt == null ? 1 : cvt.lowRatio();
    double efficiency = cvt == null ? 1 : cvt.efficiency();
    Node torque = node.get("input_torque");
    Node speed = node.get("input_speed");
    Duty point =
        new Duty(
            drivetrain.gearing(0, false),
            torque.present() ? Values.torque(torque) : engine.peakTorqueNm() * ratio * efficiency,
            speed.present() ? Values.rotation(speed) : engine.peakTorqueRadPerS() / ratio,
            jointAngle(node),
            HOUR_S);
    Node duty = node.get("duty").orAssume("usual");
    List<Duty> steps =
        duty.is("usual") && !duty.text().isEmpty()
            ? usualDuty(point, drivetrain)
            : duty.items().stream().map(step -> step(step, drivetrain)).toList();
    if (steps.isEmpty()) {
      duty.error("is empty; list its steps, or leave it out");
    }
    return new DesignBasis(
        point,
        steps,
        ko,
        node.get("load_applications_per_hour").orAssume("600").number(Range.of(0, 1e6)) / HOUR_S,
        node.get("load_uncertainty").or("20 %").quantity(Dimension.FRACTION, Range.of(0, 0.9)));
  }

  private static Duty step(Node node, Drivetrain drivetrain) {
    List<String> gears = drivetrain.gears();
    int gear =
        gears.isEmpty()
            ? 0
            : gears.indexOf(node.get("gear").oneOf(gears.subList(0, gears.size() - 1)));
    boolean fourWheelDrive =
        drivetrain.hasFourWheelDrive() && node.get("four_wheel_drive").or("no").flag();
    Gearing gearing = drivetrain.gearing(Math.max(0, gear), fourWheelDrive);
    Node name = node.get("shaft").or(Layout.INPUT);
    int shaft = Math.max(0, drivetrain.shafts().indexOf(name.oneOf(drivetrain.shafts())));
    if (gearing.torqueRatio(shaft, true) == 0 && !gearing.neutral()) {
      name.error("carries no torque in this step; name one that does");
    }
    return new Duty(
        gearing,
        Values.torque(node.get("torque")) / gearing.torqueRatio(shaft, true),
        Values.rotation(node.get("speed")) / gearing.speedRatio(shaft),
        jointAngle(node),
        node.get("time").quantity(Dimension.TIME, Range.POSITIVE));
  }

  /**
   * Four hours shared by the forward gears: a tenth at the design point, half at half its torque
   * and the rest at a quarter, each at the same power as far as the top speed allows.
   */
  private static List<Duty> usualDuty(Duty point, Drivetrain drivetrain) {
    List<Gearing> forward =
        drivetrain.drivingGearings().stream().filter(gearing -> !gearing.reverse()).toList();
    List<Gearing> used = forward.isEmpty() ? List.of(point.gearing()) : forward;
    double[] timeShares = {0.1, 0.5, 0.4};
    List<Duty> steps = new ArrayList<>();
    for (Gearing gearing : used) {
      for (int i = 0; i < timeShares.length; i++) {
        steps.add(
            new Duty(
                gearing,
                point.inputNm() / (1 << i),
                Math.min(point.inputRadPerS() * (1 << i), drivetrain.topInputRadPerS()),
                Double.NaN,
                4 * HOUR_S * timeShares[i] / used.size()));
      }
    }
    return steps;
  }

  private static double jointAngle(Node node) {
    return Values.optional(node.get("joint_angle"), angle -> Values.angle(angle, 0, 60));
  }
}
