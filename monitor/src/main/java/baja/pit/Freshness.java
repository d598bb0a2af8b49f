package baja.pit;

import baja.link.live.LiveState;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Whether a car's figures are current. */
enum Freshness {
  LIVE,
  STALE,
  /** The run finished in good order, as a replay does. */
  ENDED;

  /** Long enough for a radio frame or two to be lost. */
  private static final double STALE_AFTER_S = 3;

  static Freshness of(LiveState state) {
    if (state.ended()) {
      return ENDED;
    }
    return state.ageS() <= STALE_AFTER_S ? LIVE : STALE;
  }

  @JsonValue
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
