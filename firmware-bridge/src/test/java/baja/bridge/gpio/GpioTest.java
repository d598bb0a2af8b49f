package baja.bridge.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import baja.bridge.pulse.Tachometer;
import baja.testing.MockPi;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.PullResistance;
import java.io.File;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GpioTest {
  private final MockPi pi = new MockPi();
  private double nowS;
  private Gpio gpio = new Gpio(pi, () -> nowS);

  @AfterEach
  void close() {
    gpio.close();
  }

  @Test
  void debouncesSwitchesButNotPickups() {
    gpio.pickup(17, 4);
    gpio.level(5);
    gpio.poll();
    assertThat(pi.input(17).config().debounce()).isZero();
    assertThat(pi.input(5).config().debounce()).isEqualTo(30_000);
    assertThat(pi.input(17).pull()).isEqualTo(PullResistance.PULL_UP);
    assertThat(pi.input(5).pull()).isEqualTo(PullResistance.PULL_UP);
  }

  @Test
  void timesFallingEdgesAtItsRateLimitAndThenFallsToZero() {
    Tachometer shaft = gpio.pickup(17, 10);
    gpio.poll();
    for (int i = 1; i <= 500; i++) {
      nowS = i * 0.002;
      pi.pulse(17);
      if (i % 5 == 0) {
        gpio.poll();
      }
    }
    assertThat(shaft.pulses()).isEqualTo(500);
    assertThat(shaft.radPerS()).isCloseTo(50 * 2 * Math.PI, within(1e-6));
    assertThat(gpio.doubtfulEdges(17)).isZero();

    nowS += 1;
    gpio.poll();
    assertThat(shaft.radPerS()).isZero();
  }

  @Test
  void noticesEdgesThatComeTooFast() {
    gpio.pickup(17, 1);
    gpio.poll();
    pi.pulse(17);
    nowS += 0.0002;
    pi.pulse(17);
    assertThat(gpio.doubtfulEdges(17)).isEqualTo(1);
  }

  @Test
  void followsASwitch() {
    BooleanSupplier high = gpio.level(5);
    gpio.poll();
    assertThat(high.getAsBoolean()).isFalse();
    pi.set(5, true);
    assertThat(high.getAsBoolean()).isTrue();
  }

  @Test
  void drivesTheLampAndLeavesItOff() {
    gpio.useLamp(26);
    gpio.poll();
    DigitalOutput lamp = pi.output(26);
    assertThat(lamp.isLow()).isTrue();
    gpio.setLamp(true);
    assertThat(lamp.isHigh()).isTrue();
    gpio.close();
    assertThat(lamp.isLow()).isTrue();
  }

  @Test
  void triesAgainWhenThePinsAreNotReadyAtBoot() {
    Gpio.Opener late =
        () -> {
          if (nowS < 1) {
            throw new IOException("No permission.");
          }
          return pi.open();
        };
    gpio = new Gpio(late, () -> nowS);
    assertThat(gpio.poll()).isFalse();
    assertThat(gpio.trouble()).isEqualTo("No permission.");
    nowS = 5;
    assertThat(gpio.poll()).isTrue();
    assertThat(gpio.trouble()).isNull();
  }

  @Test
  void namesAComputerThatIsNotAPiInsteadOfUsingTheMock() {
    assumeFalse(new File("/proc/device-tree/model").exists(), "this may be a Pi");
    gpio = new Gpio(() -> nowS);
    gpio.level(5);
    assertThat(gpio.poll()).isFalse();
    assertThat(gpio.trouble()).contains("not a Raspberry Pi");
  }
}
