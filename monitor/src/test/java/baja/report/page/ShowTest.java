package baja.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class ShowTest {
  @Test
  void whatIsUnknownIsADashInEveryForm() {
    List<DoubleFunction<String>> forms =
        List.of(
            Show::number,
            Show::whole,
            Show::factor,
            Show::percent,
            Show::share,
            Show::chance,
            Show::ahead,
            Show::torque,
            Show::times,
            Show::kmh,
            Show::duration,
            Show::distance,
            Show::rough);
    assertThat(forms).allSatisfy(form -> assertThat(form.apply(Double.NaN)).isEqualTo("–"));
  }

  @Test
  void aForecastIsNoSurerThanItIs() {
    assertThat(Show.ahead(387.2)).isEqualTo("390");
    assertThat(Show.ahead(0.04)).isEqualTo("<0.1");
    assertThat(Show.ahead(Double.POSITIVE_INFINITY)).isEqualTo(">1000");
    assertThat(Show.chance(0)).isEqualTo("<1%");
    assertThat(Show.chance(1)).isEqualTo(">99%");
  }

  @Test
  void timesAndListsReadAsSpoken() {
    assertThat(Show.duration(59.7).replace('\u00a0', ' ')).isEqualTo("1 min");
    assertThat(Show.duration(14_390).replace('\u00a0', ' ')).isEqualTo("4 h");
    assertThat(Show.list(List.of("a", "b", "c", "d"), 3)).isEqualTo("a, b and 2 more");
    assertThat(Labels.runs(List.of(1, 2, 3, 7))).isEqualTo("runs 1–3 and 7");
  }
}
