package baja.bridge.serial;

import static org.assertj.core.api.Assertions.assertThat;

import baja.testing.Await;
import baja.testing.Pty;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialLineTest {
  @TempDir Path folder;
  private final byte[] buffer = new byte[64];

  @Test
  void carriesBytesAgainAfterTheCableIsPulled() throws Exception {
    try (Pty pty = Pty.open(folder);
        SerialLine near = new SerialLine(pty.near(), 9600);
        SerialLine far = new SerialLine(pty.far(), 9600)) {
      send(far, near, (byte) 1);
      assertThat(near.trouble()).isNull();

      pty.unplug();
      Await.until("the loss is seen", () -> near.read(buffer) == 0 && near.trouble() != null);
      assertThat(far.write(buffer, 1)).isFalse();

      pty.plug();
      send(far, near, (byte) 2);
      assertThat(near.trouble()).isNull();
      assertThat(near.connections()).isEqualTo(2);
    }
  }

  @Test
  void namesAMissingPort() {
    String name = folder.resolve("ttyUSB9").toString();
    try (SerialLine line = new SerialLine(name, 9600)) {
      assertThat(line.read(buffer)).isZero();
      assertThat(line.trouble()).contains(name);
      assertThat(line.connections()).isZero();
    }
  }

  @Test
  void namesAPortThatAnotherReaderHolds() throws Exception {
    try (Pty pty = Pty.open(folder);
        SerialLine first = new SerialLine(pty.near(), 9600);
        SerialLine second = new SerialLine(pty.near(), 9600)) {
      first.read(buffer);
      second.read(buffer);
      assertThat(second.trouble()).contains("is in use");
    }
  }

  @Test
  void explainsEachSystemsErrorCodes() {
    assertThat(Ports.explain("/dev/ttyUSB0", 13, false)).contains("No permission", "dialout");
    assertThat(Ports.explain("COM3", 5, true)).contains("COM3 is in use");
  }

  private void send(SerialLine from, SerialLine to, byte value) throws Exception {
    Await.until(
        "the byte arrives",
        () -> from.write(new byte[] {value}, 1) && to.read(buffer) > 0 && buffer[0] == value);
  }
}
