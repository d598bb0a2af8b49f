package baja.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** A serial cable made of two pseudo-terminals: what goes into one end comes out of the other. */
public final class Pty implements AutoCloseable {
  private final Path near;
  private final Path far;
  private Process socat;

  private Pty(Path folder) {
    near = folder.resolve("near");
    far = folder.resolve("far");
  }

  /** Makes a cable whose ends are in the folder. Without socat the test is skipped. */
  public static Pty open(Path folder) throws Exception {
    Pty pty = new Pty(Files.createTempDirectory(folder, "pty"));
    pty.plug();
    return pty;
  }

  public String near() {
    return near.toString();
  }

  public String far() {
    return far.toString();
  }

  /** Brings both ends back, under the same names. */
  public void plug() throws Exception {
    String end = "pty,raw,echo=0,link=";
    socat =
        new ProcessBuilder(Outside.program("socat").toString(), end + near, end + far)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Await.until("socat has made both ends", () -> Files.exists(near) && Files.exists(far));
  }

  /** Removes both ends, as pulling out a USB cable does. */
  public void unplug() {
    socat.destroy();
    socat.onExit().join();
  }

  @Override
  public void close() {
    unplug();
  }
}
