package baja.carfile;

import baja.yaml.Node;
import baja.yaml.YamlFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The files of config/, which travel in the jar. */
public final class Library {
  private Library() {}

  /** The text of a file such as {@code cars/two-stage.yaml}. */
  public static String text(String path) {
    try (InputStream in = Library.class.getResourceAsStream("/config/" + path)) {
      return new String(Objects.requireNonNull(in, path).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The named engines or materials in a file. */
  static Map<String, Node> templates(String path) {
    Map<String, Node> templates = new LinkedHashMap<>();
    YamlFile.parse(text(path), path)
        .root()
        .entries()
        .forEach(node -> templates.put(node.key(), node));
    return templates;
  }
}
