package baja.bridge;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class SampleClockTest {
  private final SampleClock clock = new SampleClock(500);

  @Test
  void takesIntervalsFromTheDeviceHoweverTheBytesArrive() {
    expect(500.2, 70.00, 0.20);
    expect(500.2, 70.01, 0.21);
    expect(500.9, 70.02, 0.22);
  }

  @Test
  void bridgesASilenceAndAResetWithTheComputersClock() {
    expect(500, 70, 0);
    expect(500.1, NaN, 0.1);
    expect(501.5, 0.01, 1.5);
    expect(501.5, 0.02, 1.51);
  }

  @Test
  void ignoresADamagedTime() {
    expect(500.00, 70.00, 0);
    expect(500.01, 970.01, 0.01);
    expect(500.02, 70.02, 0.02);
    expect(500.03, 70.03, 0.03);
  }

  @Test
  void doesNotCountTimeTwiceWhenTheDeviceRepeatsIt() {
    expect(500.0, 7, 0);
    expect(500.5, 7, 0.5);
    expect(501.0, 8, 1);
  }

  @Test
  void doesNotDriftWhenOtherSamplesComeBetweenLateReadings() {
    Random random = new Random(1);
    double timeS = 0;
    for (int i = 0; i <= 1000; i++) {
      double arrivalS = 500 + i * 0.2 + 0.02 * random.nextDouble();
      clock.stamp(arrivalS - 0.001, NaN);
      timeS = clock.stamp(arrivalS, i * 0.2);
    }
    assertThat(timeS).isCloseTo(200, within(0.05));
  }

  @Test
  void neverStandsStillOrStepsBack() {
    Random random = new Random(2);
    double hostS = 500;
    double lastS = -1;
    for (int i = 0; i < 10_000; i++) {
      hostS += random.nextInt(3) * 0.01;
      double timeS = clock.stamp(hostS, random.nextBoolean() ? NaN : random.nextInt(5));
      assertThat(timeS).isGreaterThan(lastS);
      lastS = timeS;
    }
  }

  private void expect(double hostS, double deviceS, double timeS) {
    assertThat(clock.stamp(hostS, deviceS)).isCloseTo(timeS, within(1e-9));
  }
}
