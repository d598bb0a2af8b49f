package baja.bridge.gpio;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalInputProvider;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import java.io.File;
import java.io.IOException;

/** Opens the pins of a real Raspberry Pi, or says why it cannot. */
final class Pi {
  private static final File CHIP = new File("/dev/gpiochip0");

  private Pi() {}

  static Context open() throws IOException {
    if (!CHIP.exists() || !BoardInfoHelper.runningOnRaspberryPi()) {
      throw new IOException(
          "This computer is not a Raspberry Pi that Pi4J knows, so it has no GPIO pins; run this on"
              + " the car's Pi, or wire the sensors to an Arduino.");
    }
    if (!CHIP.canWrite()) {
      throw new IOException(
          "No permission to use the GPIO pins; run 'sudo adduser $USER gpio' and log in again.");
    }
    try {
      // The providers are named because an automatic context may fall back on mock pins.
      return Pi4J.newContextBuilder()
          .noAutoDetect()
          .disableShutdownHook()
          .add(GpioDDigitalInputProvider.newInstance(), GpioDDigitalOutputProvider.newInstance())
          .build();
    } catch (LinkageError e) {
      throw new IOException("The GPIO driver could not be loaded; use a 64-bit system.", e);
    } finally {
      removeUnpackedDrivers();
    }
  }

  /** Pi4J unpacks new copies at each start, and a power cut would leave them there for ever. */
  private static void removeUnpackedDrivers() {
    File[] copies =
        new File(System.getProperty("java.io.tmpdir"))
            .listFiles((folder, name) -> name.matches("lib(pi4j-)?gpiod\\d+\\.so"));
    for (File copy : copies == null ? new File[0] : copies) {
      // A loaded library needs no file. Another user's copy stays, which does no harm.
      var unused = copy.delete();
    }
  }
}
