package baja.bridge.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import baja.bridge.pulse.Tachometer;
import org.junit.jupiter.api.Test;

class FirmwareTest {
  /** Two pulses a frame from four magnets: 50 revolutions a second. */
  private static final double RAD_PER_S = 100 * Math.PI;

  private final Firmware firmware = new Firmware();
  private final Tachometer shaft = firmware.pickup(8, 4);

  @Test
  void followsEveryCounterThroughItsWrap() {
    long ticks = (1L << 32) - 100_000;
    for (int i = 0; i < 10; i++) {
      long now = ticks + 20_000L * i;
      Frames.feed(firmware, Frames.of(1, 65_530 + i, now, 65_528 + 2 * i, now - 3000));
      assertThat(firmware.timeS()).isCloseTo(ticks / 2e6 + 0.01 * i, within(1e-9));
      // The first speed needs a whole revolution between two timed edges.
      if (i >= 3) {
        assertThat(shaft.radPerS()).isCloseTo(RAD_PER_S, within(1e-6));
      }
    }
    assertThat(shaft.pulses()).isEqualTo(18);
    assertThat(firmware.losses()).isEmpty();
  }

  @Test
  void losesNoRevolutionsWithLostFrames() {
    send(1, 1, 2, 3, 11);
    assertThat(shaft.pulses()).isEqualTo(20);
    assertThat(shaft.radPerS()).isCloseTo(RAD_PER_S, within(1e-6));
    assertThat(firmware.losses()).singleElement().asString().contains("lost or damaged: 7");
  }

  @Test
  void doesNotShowTheMeanOfALongLossAsTheSpeedNow() {
    send(1, 1, 2, 3, 200);
    assertThat(shaft.radPerS()).isNaN();
    send(1, 201, 202, 203);
    assertThat(shaft.radPerS()).isCloseTo(RAD_PER_S, within(1e-6));
  }

  @Test
  void makesNoFalseSpeedFromAReset() {
    send(1, 100, 101, 102);
    send(2, 1);
    assertThat(shaft.radPerS()).isNaN();
    send(2, 2, 3, 4);
    assertThat(shaft.radPerS()).isCloseTo(RAD_PER_S, within(1e-6));
    assertThat(firmware.losses()).singleElement().asString().contains("Restarts", "1");
  }

  private void send(int boot, int... sequences) {
    for (int i : sequences) {
      Frames.feed(firmware, Frames.of(boot, i, 20_000L * i, 2 * i, 20_000L * i - 3000));
    }
  }
}
