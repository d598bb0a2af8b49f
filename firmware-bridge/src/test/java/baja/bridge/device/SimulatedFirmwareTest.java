package baja.bridge.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import baja.bridge.pulse.Tachometer;
import baja.testing.Arduino;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real firmware in simavr, with edges on its pins. */
class SimulatedFirmwareTest {
  private final Firmware firmware = new Firmware();
  private Path output;
  private InputStream sent;

  @BeforeEach
  void makeTheCable(@TempDir Path folder) throws Exception {
    output = Files.createFile(folder.resolve("serial"));
    sent = Files.newInputStream(output);
  }

  @AfterEach
  void closeTheCable() throws Exception {
    sent.close();
  }

  @Test
  void losesNotOnePulseWithThreePickupsAt2KilohertzAndARingingSpark() throws Exception {
    List<Tachometer> pickups =
        Firmware.PULSE_PINS.stream().map(pin -> firmware.pickup(pin, 1)).toList();
    try (Arduino arduino = new Arduino(output)) {
      arduino.send("run 30", "ringing 2 5", "pulses 2 150");
      arduino.send("pulses 3 2000", "pulses 4 2003", "pulses 8 1997", "run 1000");
      assertThat(read()).isBetween(101, 103);
      assertThat(pickups.get(0).radPerS()).isCloseTo(150 * 2 * Math.PI, withinPercentage(0.5));
      assertThat(pickups.get(2).radPerS()).isCloseTo(2003 * 2 * Math.PI, withinPercentage(0.5));

      arduino.send("pulses 2 0", "pulses 3 0", "pulses 4 0", "pulses 8 0", "run 30");
      read();
      for (int i = 0; i < pickups.size(); i++) {
        long made = arduino.send("count " + Firmware.PULSE_PINS.get(i));
        assertThat(pickups.get(i).pulses()).isEqualTo(made).isGreaterThan(140);
      }
      assertThat(firmware.doubtfulEdges(2)).isEqualTo(5 * pickups.get(0).pulses());
    }
  }

  @Test
  void readsEverySwitchAndIgnoresBounce() throws Exception {
    try (Arduino arduino = new Arduino(output)) {
      for (int closed : Firmware.SWITCH_PINS) {
        arduino.send("level " + closed + " 0", "run 50");
        read();
        assertThat(Firmware.SWITCH_PINS.stream().filter(p -> !firmware.level(p).getAsBoolean()))
            .containsExactly(closed);
        arduino.send("level " + closed + " 1");
      }
      arduino.send("level 5 0", "run 15", "level 5 1", "run 40");
      for (byte next : sent.readAllBytes()) {
        assertThat(firmware.accept(next) && !firmware.level(5).getAsBoolean()).isFalse();
      }
    }
  }

  @Test
  void sendsAThousandFramesASecondWhenBuiltForIt() throws Exception {
    Tachometer shaft = firmware.pickup(3, 20);
    try (Arduino arduino = new Arduino(output, "FRAME_HZ=1000", "BAUD=1000000")) {
      arduino.send("pulses 3 2000", "run 500");
      assertThat(read()).isBetween(494, 500);
      assertThat(shaft.radPerS()).isCloseTo(100 * 2 * Math.PI, withinPercentage(0.5));
      assertThat(firmware.losses()).isEmpty();
    }
  }

  @Test
  void measuresEachAnalogPin() throws Exception {
    try (Arduino arduino = new Arduino(output)) {
      arduino.send("analog 0 500", "analog 1 1500", "analog 2 2500", "analog 3 3500", "run 40");
      assertThat(read()).isPositive();
      for (int pin : Firmware.ANALOG_PINS) {
        assertThat(firmware.volts(pin).getAsDouble()).isCloseTo(0.5 + pin, within(0.01));
      }
    }
  }

  /** Takes in the whole frames sent so far, and returns how many there were. */
  private int read() throws Exception {
    return Frames.feed(firmware, sent.readNBytes(sent.available() / Frame.BYTES * Frame.BYTES));
  }
}
