package baja.carfile;

import baja.signal.GearCode;
import baja.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** What every stage says, whatever its kind: the shafts that it joins, and when. */
record Link(
    Node node,
    String name,
    String from,
    String to,
    List<String> gears,
    boolean fourWheelDriveOnly) {
  static Link read(Node stage) {
    return new Link(
        stage,
        Values.name(stage, stage.key()),
        shaft(stage.get("from")),
        shaft(stage.get("to")),
        gears(stage.get("gears")),
        stage.get("four_wheel_drive_only").or("no").flag());
  }

  boolean readable() {
    return !from.isEmpty() && !to.isEmpty();
  }

  boolean reverseOnly() {
    return gears.equals(List.of(GearCode.name(GearCode.REVERSE)));
  }

  boolean sharesAGearWith(Link other) {
    return gears.isEmpty()
        || other.gears.isEmpty()
        || gears.stream().anyMatch(other.gears::contains);
  }

  private static String shaft(Node node) {
    String name = Values.name(node, node.text());
    if (name.equals("engine") || name.equals("vehicle")) {
      node.error("cannot be '" + name + "', which names a channel; the first shaft is 'input'");
      return "";
    }
    return name;
  }

  private static List<String> gears(Node node) {
    List<String> gears = new ArrayList<>();
    for (Node item : node.items()) {
      OptionalInt code = GearCode.of(item.text());
      if (code.isEmpty() || code.getAsInt() == GearCode.NEUTRAL) {
        item.error(
            "must be a number from 1 or one letter, with R for reverse; neutral needs no stage");
        // With no gear at all, the stage would seem to be in every gear.
        gears.add(item.text());
      } else {
        gears.add(GearCode.name(code.getAsInt()));
      }
    }
    return gears.stream().distinct().toList();
  }
}
