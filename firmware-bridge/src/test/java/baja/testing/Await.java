package baja.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for a real process, port or browser. The limit guards against a hang; it times nothing. */
public final class Await {
  private static final Duration LIMIT = Duration.ofSeconds(90);

  private Await() {}

  public static void until(String what, Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      if (System.nanoTime() - start > LIMIT.toNanos()) {
        fail("Gave up waiting until " + what);
      }
      Thread.sleep(25);
    }
  }
}
