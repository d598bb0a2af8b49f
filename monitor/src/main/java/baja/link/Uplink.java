package baja.link;

import baja.link.backlog.Commands;
import baja.link.live.Camera;
import baja.link.live.Picture;
import baja.link.mqtt.CarCard;
import baja.link.mqtt.Endpoint;
import baja.link.mqtt.Worker;
import baja.link.radio.CarRadio;
import baja.link.radio.RadioPort;
import baja.run.Run;
import baja.run.RunListener;
import baja.run.Runner;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The car's end of the link. The sampling thread only leaves a picture here ten times a second. */
public final class Uplink implements AutoCloseable {
  private static final double PICTURE_EVERY_S = 0.1;

  /** What is being sent. */
  public enum Mode {
    /** A car, now. */
    RECORD,
    /** Logs, into a ledger. */
    REPLAY,
    /** Logs, as live state alone: no ledger changes, and commands go on waiting for the car. */
    PREVIEW
  }

  private final AtomicReference<@Nullable Picture> latest = new AtomicReference<>();
  private final BooleanSupplier cancelled;
  private @Nullable MqttUplink mqtt;
  private @Nullable RadioUplink radio;

  private Uplink(BooleanSupplier cancelled) {
    this.cancelled = cancelled;
  }

  /** Returns at once, whether or not there is a network. Call it before the first run. */
  public static Uplink attach(
      Runner runner, UplinkSettings settings, Mode mode, Consumer<String> say) {
    // A recording always ends by being stopped; a replay only by Ctrl-C.
    Uplink uplink = new Uplink(() -> mode != Mode.RECORD && runner.isStopped());
    if (settings.isEmpty()) {
      return uplink;
    }
    CarCard card = CarCard.of(runner.car().name(), runner.car().source());
    Commands commands = mode == Mode.PREVIEW ? null : new Commands(runner::submit);
    Endpoint broker = settings.broker();
    if (broker != null) {
      uplink.mqtt =
          new MqttUplink(
              broker,
              card,
              uplink.latest::get,
              mode == Mode.PREVIEW ? null : runner::outbox,
              commands,
              say);
      uplink.mqtt.start();
    }
    RadioPort port = settings.radio();
    if (port != null) {
      CarRadio frames =
          new CarRadio(card.name(), settings.key(), commands == null ? null : commands::accept);
      uplink.radio = new RadioUplink(port.line(), frames, uplink.latest::get, say);
      uplink.radio.start();
    }
    runner.listen(uplink.new Photographer(card, mode));
    return uplink;
  }

  /**
   * Gives a pit a few seconds to answer, so that it sees a replay from the start.
   *
   * @throws baja.error.BadInputException if the broker refuses the key, or is not trusted
   */
  public void awaitPit() throws IOException {
    if (mqtt != null) {
      mqtt.delivery().awaitPit();
    }
  }

  /**
   * Returns when a pit has everything, and says what it is waiting for meanwhile.
   *
   * @throws IOException after half a minute with no progress
   */
  public void finish() throws IOException {
    if (mqtt != null) {
      mqtt.delivery().finish(cancelled);
    }
  }

  /** Gives a pit that is in reach a moment to take the last rows. */
  @Override
  public void close() {
    if (mqtt != null) {
      mqtt.close();
    }
    if (radio != null) {
      radio.close();
    }
  }

  private final class Photographer implements RunListener {
    private final CarCard card;
    private final Mode mode;
    private @Nullable Camera camera;
    private double dueS = Double.NEGATIVE_INFINITY;

    Photographer(CarCard card, Mode mode) {
      this.card = card;
      this.mode = mode;
    }

    @Override
    public void onStart(Run run) {
      int number = mode == Mode.PREVIEW ? 0 : run.number();
      camera = new Camera(card, run.car().drivetrain(), run.monitor(), number, mode != Mode.RECORD);
    }

    @Override
    public void onSample(Run run) {
      double nowS = Worker.nowS();
      if (nowS >= dueS) {
        // On a steady beat, unless the samples have paused.
        dueS = (nowS - dueS < PICTURE_EVERY_S ? dueS : nowS) + PICTURE_EVERY_S;
        take(nowS, false);
      }
    }

    @Override
    public void onEnd(Run run) {
      take(Worker.nowS(), true);
    }

    private void take(double nowS, boolean ended) {
      if (camera != null) {
        latest.set(camera.take(nowS, ended));
      }
      if (mqtt != null) {
        mqtt.wake();
      }
    }
  }
}
