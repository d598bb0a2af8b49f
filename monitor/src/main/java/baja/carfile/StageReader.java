package baja.carfile;

import baja.drivetrain.Stage;
import baja.yaml.Node;
import baja.yaml.Range;
import java.util.ArrayList;
import java.util.List;

/** Reads each stage by its kind, and adds its gears or chain to the car. */
final class StageReader {
  private StageReader() {}

  static List<Stage> read(Layout layout, Assembly car) {
    List<Stage> stages = new ArrayList<>();
    for (Link link : layout.links()) {
      int from = layout.indexOf(link.from());
      stages.add(read(new StageContext(car, link, stages.size(), from, layout.indexOf(link.to()))));
    }
    return stages;
  }

  private static Stage read(StageContext stage) {
    Node node = stage.node();
    Stage.Kind kind = node.get("kind").choice(Stage.Kind.class);
    boolean understood = !node.get("kind").failed();
    double ratio = understood ? ratio(kind, stage) : 1;
    Node share = node.get("share");
    if (kind == Stage.Kind.HALF_SHAFT) {
      // With a spool, or one wheel in the air, one half-shaft can get all of the torque.
      share.orAssume("100 %");
    }
    if (!understood) {
      node.abandon();
      stage.car().understood = false;
    }
    if (kind == Stage.Kind.RATIO || kind == Stage.Kind.DIFFERENTIAL) {
      stage.car().shaft(stage.from()).unknownForces.add("stage " + stage.link().name());
      stage.car().shaft(stage.to()).unknownForces.add("stage " + stage.link().name());
    }
    return new Stage(
        stage.link().name(),
        kind,
        stage.from(),
        stage.to(),
        ratio,
        Values.fraction(
            node.get("efficiency").orAssume(kind == Stage.Kind.HALF_SHAFT ? "1" : "0.97")),
        stage.link().gears(),
        stage.link().fourWheelDriveOnly(),
        Values.optional(share, Values::fraction));
  }

  private static double ratio(Stage.Kind kind, StageContext stage) {
    stage.turns(1);
    return switch (kind) {
      case MESH -> MeshReader.read(stage);
      case PLANETARY -> PlanetaryReader.read(stage);
      case CHAIN -> ChainReader.read(stage);
      case DIFFERENTIAL, RATIO -> stage.node().get("ratio").number(Range.of(0.05, 100));
      case HALF_SHAFT -> 1;
    };
  }
}
