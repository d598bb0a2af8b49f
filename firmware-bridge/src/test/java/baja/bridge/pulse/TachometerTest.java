package baja.bridge.pulse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TachometerTest {
  private static final int SEEDS = 10;

  @ParameterizedTest
  @CsvSource({"1,20", "4,5", "4,200", "1,3800", "4,9000", "60,9000"})
  void isExactFromACrawlToTopSpeed(int magnets, double rpm) {
    Shaft shaft = new Shaft(magnets, 0, 0);
    shaft.turn(rpm, 7);
    assertThat(shaft.turn(rpm, 7)).isLessThan(1e-6);
  }

  @Test
  void countsASparkOnEverySecondRevolution() {
    Tachometer tachometer = new Tachometer(0.5, 0.005);
    for (int i = 0; i < 3; i++) {
      tachometer.update(i, i * 0.04, i * 0.04);
    }
    // 25 sparks a second is 50 revolutions.
    assertThat(tachometer.radPerS()).isCloseTo(50 * 2 * Math.PI, within(1e-9));
  }

  @Test
  void isUnknownAtFirstAndThenZeroWithoutPulses() {
    Shaft shaft = new Shaft(4, 0, 0);
    assertThat(shaft.frame(t -> 0)).isNaN();
    shaft.turn(0, 0.6);
    assertThat(shaft.tachometer.radPerS()).isZero();
  }

  @Test
  void neverShowsZeroForAShaftThatIsTurningAtARestart() {
    Shaft shaft = new Shaft(1, 0, 0);
    shaft.turn(600, 1);
    shaft.tachometer.restart();
    for (int i = 0; i < 30; i++) {
      double rpm = shaft.frame(t -> 600);
      assertThat(Double.isNaN(rpm) || Math.abs(rpm - 600) < 1e-3).as("%s rpm", rpm).isTrue();
    }
    assertThat(shaft.tachometer.radPerS()).isPositive();
  }

  @Test
  void fallsToZeroWhenThePulsesStop() {
    Shaft shaft = new Shaft(4, 0, 0);
    shaft.turn(1500, 1);
    shaft.turn(0, 0.1);
    // 1.5 gaps of a quarter turn in about 0.1 s.
    assertThat(shaft.frame(t -> 0)).isBetween(150.0, 250.0);
    shaft.turn(0, 0.4);
    assertThat(shaft.frame(t -> 0)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"4,700", "4,2500", "8,4000", "30,500"})
  void aWireCutAtSpeedIsUnknownUntilThePulsesReturn(int magnets, double rpm) {
    Shaft shaft = new Shaft(magnets, 0.1, 1);
    shaft.tachometer.suspectCutsFrom(40);
    shaft.turn(rpm, 10);
    for (int i = 0; i < 1100; i++) {
      shaft.cutWire(i < 1000);
      double read = shaft.frame(t -> rpm);
      assertThat(Double.isNaN(read) || Math.abs(read / rpm - 1) < 0.02)
          .as("%s rpm in frame %d", read, i)
          .isTrue();
      if (i >= 15 && i < 1000) {
        assertThat(read).isNaN();
        assertThat(shaft.tachometer.isCut()).isTrue();
      }
    }
    assertThat(shaft.tachometer.radPerS()).isPositive();
    assertThat(shaft.tachometer.isCut()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"4,4000,0.1", "4,1500,0.1", "8,4000,0.15", "30,2000,0.1", "60,300,0.001"})
  void lockedBrakesAreAStopAndNoCutWire(int magnets, double rpm, double stopS) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Shaft shaft = new Shaft(magnets, 0.1, seed);
      shaft.tachometer.suspectCutsFrom(40);
      shaft.turn(rpm, 3 + 0.01 * seed);
      double fromS = shaft.timeS();
      double read = rpm;
      for (int i = 0; i < 100; i++) {
        read = shaft.frame(t -> rpm * Math.max(0, 1 - (t - fromS) / stopS));
        assertThat(read).as("seed %d, frame %d", seed, i).isNotNaN();
      }
      assertThat(read).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2,900", "3,2500", "4,300", "4,1700", "4,4100", "6,1130", "8,3300", "30,110", "30,700"
  })
  void isUnharmedByUnevenMagnets(int magnets, double rpm) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Shaft shaft = new Shaft(magnets, 0.1, seed);
      shaft.turn(rpm, 0.1 + 150 / rpm);
      assertThat(shaft.turn(rpm, 10)).as("while learning, seed %d", seed).isLessThan(0.015);
      assertThat(shaft.turn(rpm, 2)).as("once learned, seed %d", seed).isLessThan(0.005);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 8})
  void keepsALandingThatIsShorterThanARevolution(int magnets) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Shaft shaft = new Shaft(magnets, 0.1, seed);
      shaft.turn(1400, 5);
      // 300 rpm is lost in 20 ms, and a revolution takes 43 ms or more.
      DoubleUnaryOperator landing = t -> 1400 - 300 * Math.min(1, (t - 5) / 0.02);
      double rpm = 0;
      for (int i = 0; i < 4; i++) {
        rpm = shaft.frame(landing);
      }
      assertThat(rpm).as("seed %d", seed).isCloseTo(1100, within(30.0));
      assertThat(shaft.turn(1100, 1)).as("afterwards, seed %d", seed).isLessThan(0.01);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 8})
  void findsItsPlaceAgainAfterAMissedPulse(int magnets) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Shaft shaft = new Shaft(magnets, 0.1, seed);
      shaft.turn(1700, 5);
      shaft.missNextPulse();
      shaft.turn(1700, 0.1);
      assertThat(shaft.turn(1700, 1)).as("seed %d", seed).isLessThan(0.015);
    }
  }

  @Test
  void followsAChangingSpeedWithUnevenMagnets() {
    DoubleUnaryOperator rpm = t -> 2000 + 1500 * Math.sin(t);
    for (int seed = 0; seed < SEEDS; seed++) {
      Shaft shaft = new Shaft(4, 0.1, seed);
      while (shaft.timeS() < 20) {
        double measured = shaft.frame(rpm);
        if (shaft.timeS() > 2) {
          // The reading is about a gap old: 30 ms at 500 rpm, at up to 1500 rpm/s.
          assertThat(measured).isCloseTo(rpm.applyAsDouble(shaft.timeS()), within(45.0));
        }
      }
    }
  }
}
