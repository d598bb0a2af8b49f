package baja.bridge.device;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import baja.testing.Await;
import baja.testing.Pty;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialDeviceTest {
  @TempDir Path folder;

  @Test
  void namesASilentPortOnceTheBootloaderHasHadItsTime() throws Exception {
    try (Pty pty = Pty.open(folder);
        SerialDevice device = new SerialDevice(pty.near(), 115_200, new Firmware())) {
      device.receive(0, false);
      assertThat(device.trouble(2)).isNull();
      assertThat(device.trouble(3)).contains(pty.near(), "silent");
    }
  }

  @Test
  void namesAWrongBaud() throws Exception {
    byte[] noise = new byte[500];
    new Random(3).nextBytes(noise);
    assertThat(troubleWith(new Firmware(), noise)).contains("baud");
    assertThat(troubleWith(new PlainLines(2, 1, 1), noise)).contains("baud", "Serial.begin");
  }

  @Test
  void namesASketchThatIsNotTheFirmware() throws Exception {
    assertThat(troubleWith(new Firmware(), "10,3400\r\n".repeat(9).getBytes(US_ASCII)))
        .contains("sends text");
  }

  @Test
  void noticesAPulledCableWithoutWaiting() throws Exception {
    try (Pty pty = Pty.open(folder);
        SerialDevice device = new SerialDevice(pty.near(), 115_200, new Firmware())) {
      device.receive(0, false);
      pty.unplug();
      device.receive(0, false);
      assertThat(device.trouble(0)).contains("unplugged");
    }
  }

  @Test
  void isBehindOnlyWhileBytesPileUp() throws Exception {
    try (Pty pty = Pty.open(folder);
        SerialDevice device = new SerialDevice(pty.near(), 115_200, new Firmware())) {
      device.receive(0, false);
      assertThat(device.isBehind()).isFalse();
      Await.until(
          "a pile is taken in",
          () -> {
            Files.write(Path.of(pty.far()), new byte[3000]);
            device.receive(0, true);
            return device.isBehind();
          });
      Await.until(
          "it has caught up",
          () -> {
            device.receive(0, false);
            return !device.isBehind();
          });
    }
  }

  private String troubleWith(Protocol protocol, byte[] bytes) throws Exception {
    try (Pty pty = Pty.open(folder);
        SerialDevice device = new SerialDevice(pty.near(), 115_200, protocol)) {
      device.receive(0, false);
      Files.write(Path.of(pty.far()), bytes);
      Await.until(
          "the bytes arrive",
          () -> {
            device.receive(0, true);
            return !device.next(0) && !device.trouble(3).contains("silent");
          });
      return device.trouble(3);
    }
  }
}
