package baja.bridge.serial;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class Crc16Test {
  @Test
  void givesTheStandardCheckValue() {
    assertThat(Crc16.of("..123456789.".getBytes(US_ASCII), 2, 9)).isEqualTo(0x29B1);
  }
}
