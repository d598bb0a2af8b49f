package baja.bridge.device;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainLinesTest {
  private final PlainLines lines = new PlainLines(2, 1, 0.001);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1500,3400.5\n",
        "1500, 3400.5,\r\n",
        "1500;3400.5\r",
        "1500\t+3.4005e3\n",
        "time:1500, rpm = 3400.5\n"
      })
  void readsTheUsualWaysOfPrinting(String line) {
    assertThat(read("\n" + line)).containsExactly(3400.5);
    assertThat(lines.timeS()).isEqualTo(1.5);
  }

  @Test
  void skipsTheLineThatThePortOpenedIn() {
    assertThat(read("0,34\n20,3400\n30,3")).containsExactly(3400.0);
    lines.interrupt();
    assertThat(read("9,5\n50,3500\n")).containsExactly(3500.0);
  }

  @Test
  void skipsHeadingsAndCutMergedOrGarbledLines() {
    String text =
        "\ntime,rpm,gear\n1,10,N\n2,20,N\n3,30,N\n4,4\n5,50,N6,60,N\n7,7ÿ0,N\nSD card ok\n"
            + "9".repeat(5000)
            + "\n8,80,N\n";
    assertThat(read(text)).containsExactly(10.0, 20.0, 30.0, 80.0);
    assertThat(lines.losses()).singleElement().asString().contains("6");
  }

  @Test
  void followsASketchThatChangesItsColumns() {
    assertThat(read("\n" + "1,10\n".repeat(100) + "2,20,0\n".repeat(30))).endsWith(20.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nan", "inf", "ovf", "", "12f", "0x10", "Infinity", "1e999"})
  void givesNoNumberForWhatIsNotOne(String cell) {
    assertThat(read("\n1," + cell + "\n")).containsExactly(Double.NaN);
  }

  @Test
  void showsALineThatHasTooFewColumns() {
    assertThat(read("\n10 3400\n")).isEmpty();
    assertThat(lines.whyUnreadable(true)).contains("'10 3400'", "2 columns");
  }

  private List<Double> read(String text) {
    List<Double> values = new ArrayList<>();
    for (byte next : text.getBytes(ISO_8859_1)) {
      if (lines.accept(next)) {
        values.add(lines.number(2));
      }
    }
    return values;
  }
}
