package baja.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** What a test needs from outside the project. Without it a test is skipped, or in CI fails. */
public final class Outside {
  private Outside() {}

  /** A program on the PATH, by any of its names. */
  public static Path program(String... names) {
    String path = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
    Optional<Path> found =
        Arrays.stream(names)
            .flatMap(
                name -> Arrays.stream(path.split(File.pathSeparator)).map(d -> new File(d, name)))
            .filter(file -> file.isFile() && file.canExecute())
            .map(File::toPath)
            .findFirst();
    require(found.isPresent(), names[0] + " is not installed");
    return found.orElseThrow();
  }

  /** A recording in the reference data folder, which is not ours to distribute. */
  public static Path data(String name) {
    Path file = Path.of("..", "shared", "data", name);
    require(Files.exists(file), file + " is not beside this checkout");
    return file;
  }

  public static void require(boolean present, String whatIsMissing) {
    if (!present && "true".equals(System.getenv("CI"))) {
      fail(whatIsMissing);
    } else if (!present) {
      abort(whatIsMissing);
    }
  }
}
