package baja.carfile;

import baja.part.JointAngles;
import baja.part.Part;
import baja.part.Place;
import baja.part.Spin;
import baja.part.Torque;
import baja.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A car as far as it has been read: its parts, and the shafts that later parts can sit on. */
final class Assembly {
  final Defaults defaults;
  final Materials materials;
  final List<Part> parts = new ArrayList<>();

  /** The torque in the hub of each gear and sprocket, by its name. */
  final Map<String, Torque> hubs = new LinkedHashMap<>();

  /** The angles of each Cardan joint, by its name. */
  final Map<String, JointAngles> joints = new LinkedHashMap<>();

  /** False once a stage or a part could not be placed: what seems missing may be that one. */
  boolean understood = true;

  private final List<Axle> shafts = new ArrayList<>();
  private final Map<String, Axle> axles = new LinkedHashMap<>();
  private final Map<String, Integer> lineOfName = new HashMap<>();

  Assembly(Defaults defaults, Materials materials, List<String> shaftNames) {
    this.defaults = defaults;
    this.materials = materials;
    for (String name : shaftNames) {
      Axle shaft = new Axle(name, new Spin(shafts.size(), 1), Place.NO_STAGE);
      shafts.add(shaft);
      axles.put(name, shaft);
    }
  }

  /** Takes a name for a position, which no other may have. */
  String claim(Node node, String written) {
    String name = Values.name(node, written);
    Integer earlier = lineOfName.putIfAbsent(name, node.line());
    if (earlier != null) {
      node.error(
          "uses the name '" + name + "', as line " + earlier + " does; give each part its own");
    }
    return name;
  }

  Axle shaft(int index) {
    return shafts.get(index);
  }

  /** The shaft, idler or planet that a value names. After an error, one with nothing on it. */
  Axle axle(Node name) {
    Axle axle = axles.get(name.oneOf(axles.keySet()));
    understood &= axle != null;
    return axle != null ? axle : new Axle("", new Spin(0, 1), Place.NO_STAGE);
  }

  void add(Axle idler, Node node) {
    if (axles.putIfAbsent(idler.name, idler) != null) {
      node.error("has the name of a shaft; give it another");
    }
  }
}
