package baja.bridge.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrameDecoderTest {
  private final FrameDecoder decoder = new FrameDecoder();
  private final List<Integer> sequences = new ArrayList<>();

  @Test
  void readsTheWorkedExampleInTheManual() throws Exception {
    String page = Files.readString(Path.of("docs/formats/serial.md"));
    String example = page.split("```hex", -1)[1].split("```", -1)[0];
    feed(HexFormat.of().parseHex(example.replaceAll("#.*|\\s", "")));

    Frame frame = decoder.frame();
    assertThat(sequences).containsExactly(299);
    assertThat(frame.boot()).isEqualTo(7);
    assertThat(frame.clockTicks()).isEqualTo(6_000_000);
    assertThat(frame.count(0)).isEqualTo(150);
    assertThat(frame.lastEdgeTicks(0)).isEqualTo(5_990_000);
    assertThat(frame.rejected(0)).isEqualTo(44);
    assertThat(frame.count(3)).isEqualTo(300);
    assertThat(frame.switches()).isEqualTo(0b111_1101);
    assertThat(frame.analog(0)).isEqualTo(0.5);
  }

  @Test
  void refusesAFrameWithAnyOneBitWrong() {
    for (int bit = 0; bit < 8 * Frame.BYTES; bit++) {
      byte[] damaged = frame(9999);
      damaged[bit / 8] ^= (byte) (1 << (bit % 8));
      feed(damaged);
      feed(frame(bit));
    }
    assertThat(sequences).isEqualTo(IntStream.range(0, 8 * Frame.BYTES).boxed().toList());
  }

  @Test
  void findsEveryFrameAndNoOtherAmongSeededRandomBytes() {
    Random random = new Random(5);
    for (int i = 0; i < 5000; i++) {
      byte[] noise = new byte[random.nextInt(400)];
      random.nextBytes(noise);
      feed(noise);
      feed(Arrays.copyOf(frame(9999), random.nextInt(Frame.BYTES - 2)));
      feed(frame(i));
    }
    assertThat(sequences).isEqualTo(IntStream.range(0, 5000).boxed().toList());
  }

  @Test
  void noticesAnotherVersionOnlyWhenItIsRepeated() {
    byte[] newer = Frames.of(1, 0, 0, 0, 0);
    newer[2] = 2;
    feed(newer);
    assertThat(decoder.version()).isEqualTo(1);
    IntStream.range(0, 20).forEach(i -> feed(newer));
    assertThat(decoder.version()).isEqualTo(2);
    assertThat(sequences).isEmpty();
  }

  private static byte[] frame(int sequence) {
    return Frames.of(1, sequence, 20_000L * sequence, sequence, 0x5AA5);
  }

  private void feed(byte[] bytes) {
    for (byte next : bytes) {
      if (decoder.accept(next)) {
        sequences.add(decoder.frame().sequence());
      }
    }
  }
}
