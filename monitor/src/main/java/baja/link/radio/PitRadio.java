package baja.link.radio;

import static java.nio.charset.StandardCharsets.UTF_8;

import baja.link.key.Key;
import baja.link.live.Allowance;
import baja.link.live.Gauges;
import baja.link.live.Parts;
import baja.link.live.Status;
import baja.link.mqtt.Topic;
import baja.store.Command;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The pit's end of the serial radio, as bytes in and bytes out. It has no port, clock or thread.
 */
public final class PitRadio {
  /** The air is shared with the car's frames, so a command is repeated only every few seconds. */
  private static final double COMMAND_BYTES_PER_S = 40;

  /** Where the frames go, as the messages that MQTT would have brought. */
  public interface Listener {
    void heard(Status status, Gauges gauges, Parts parts);

    /** The commands that wait for a car, oldest first. */
    List<Command> waiting(String car);

    /** A frame was dropped; there is a sentence if it was more than noise. */
    void dropped(@Nullable String why);
  }

  private final Framing framing;
  private final boolean keyed;
  private final Listener listener;
  private final Map<Character, Heard> cars = new HashMap<>();
  private final Allowance allowance = new Allowance(COMMAND_BYTES_PER_S, 0);
  private @Nullable String justHeard;

  public PitRadio(@Nullable Key key, Listener listener) {
    this.framing = new Framing(key);
    this.keyed = key != null;
    this.listener = listener;
  }

  /** Returns a frame to send back, if any. Just after the car's frame is when the air is free. */
  public Optional<byte[]> receive(byte[] bytes, int count, double nowS) {
    justHeard = null;
    framing.unwrap(bytes, count, this::read, flaw -> listener.dropped(explain(flaw)));
    String car = justHeard;
    if (car == null || !keyed || allowance.left(nowS) < 0) {
      return Optional.empty();
    }
    Heard heard = heard(Fields.carNumber(car));
    Optional<byte[]> frame =
        listener.waiting(car).stream()
            .filter(command -> !heard.hasReceipt(Topic.checksum(command.id())))
            // An entry for the ledger can be long, and must not hold up an acknowledgement.
            .min(Comparator.comparing(command -> command instanceof Command.Entry))
            .map(command -> frame(car, command));
    frame.ifPresent(sent -> allowance.spend(sent.length));
    return frame;
  }

  private void read(ByteBuffer body) {
    try {
      if (body.get() == Fields.FROM_CAR) {
        read(Reading.get(body), Detail.get(body));
      }
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      listener.dropped(null);
    }
  }

  private void read(Reading reading, Optional<Detail> detail) {
    Heard heard = heard(reading.car());
    detail.ifPresent(heard::add);
    Optional<Status> status = heard.status(reading);
    if (status.isPresent()) {
      Parts parts =
          Parts.of(
              detail.orElse(null) instanceof Detail.Life part
                  ? Map.of(part.position(), part.life())
                  : Map.of(),
              Status.RADIO);
      listener.heard(status.get(), reading.gauges(), parts);
      justHeard = status.get().car();
    }
  }

  private Heard heard(char car) {
    return cars.computeIfAbsent(car, unused -> new Heard());
  }

  private byte[] frame(String car, Command command) {
    byte[] json = command.toJson().getBytes(UTF_8);
    ByteBuffer body = ByteBuffer.allocate(3 + json.length);
    return framing.wrap(body.put(Fields.FROM_PIT).putChar(Fields.carNumber(car)).put(json).array());
  }

  private static @Nullable String explain(Framing.Flaw flaw) {
    return switch (flaw) {
      case NOISE -> null;
      case OTHER_KEY ->
          "The radio hears a car without this team's key; if it is yours, give it the key with"
              + " 'baja key --set'.";
      case OTHER_VERSION ->
          "The radio hears a car with a newer version of baja; if it is yours, update this one.";
    };
  }
}
