package baja.link.radio;

import static java.nio.charset.StandardCharsets.UTF_8;

import baja.error.BadInputException;
import baja.link.key.Key;
import baja.link.live.Allowance;
import baja.link.live.PartLife;
import baja.link.live.PartTurns;
import baja.link.live.Picture;
import baja.link.live.Status;
import baja.link.mqtt.Topic;
import baja.link.mqtt.Wire;
import baja.store.Command;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The car's end of the serial radio, as bytes in and bytes out. It has no port, clock or thread.
 */
public final class CarRadio {
  /** Leaves room for the frame that overdraws it, within 100 bytes a second. */
  private static final double BYTES_PER_S = 90;

  private static final double FRAME_EVERY_S = 0.5;
  private static final int MAX_BODY_BYTES = 400;
  private static final int WORST_PARTS = 3;

  private final char number;
  private final Framing framing;
  private final @Nullable Consumer<Command> commands;
  private final Allowance allowance = new Allowance(BYTES_PER_S, 10);
  private final Set<Status.Note> told = new HashSet<>();
  private final PartTurns turns = new PartTurns();
  private Detail.@Nullable Receipt receipt;
  private int turn;
  private double sentS = Double.NEGATIVE_INFINITY;

  /** Commands are taken only with a key: anybody can transmit. */
  public CarRadio(String car, @Nullable Key key, @Nullable Consumer<Command> commands) {
    this.number = Fields.carNumber(car);
    this.framing = new Framing(key);
    this.commands = key == null ? null : commands;
  }

  /** The frame to send now, if one is due. */
  public Optional<byte[]> frame(Picture picture, double nowS) {
    if (!picture.isFresh(nowS) || nowS - sentS < FRAME_EVERY_S || allowance.left(nowS) < 0) {
      return Optional.empty();
    }
    ByteBuffer body = ByteBuffer.allocate(MAX_BODY_BYTES).put(Fields.FROM_CAR);
    Reading.put(body, picture.gauges(), picture.status());
    nextDetail(picture).put(body);
    byte[] frame = framing.wrap(Fields.written(body));
    allowance.spend(frame.length);
    sentS = nowS;
    return Optional.of(frame);
  }

  public void receive(byte[] bytes, int count) {
    framing.unwrap(bytes, count, this::obey, flaw -> {});
  }

  private void obey(ByteBuffer body) {
    if (commands == null
        || body.remaining() < 3
        || body.get() != Fields.FROM_PIT
        || body.getChar() != number) {
      return;
    }
    try {
      Command command = Command.parse(UTF_8.decode(body).toString());
      commands.accept(command);
      receipt = new Detail.Receipt(Topic.checksum(command.id()));
    } catch (BadInputException e) {
      // A newer pit's command gets no receipt, and so goes on waiting there.
    }
  }

  /** News first. Then a round: the car's name, each alert, the worst parts, and one other part. */
  private Detail nextDetail(Picture picture) {
    Status status = picture.status();
    told.retainAll(status.alerts());
    for (Status.Note alert : status.alerts()) {
      if (told.add(alert)) {
        return new Detail.Warning(alert);
      }
    }
    if (receipt != null) {
      Detail due = receipt;
      receipt = null;
      return due;
    }
    return routine(picture);
  }

  private Detail routine(Picture picture) {
    Status status = picture.status();
    List<String> parts = turns.order(picture, WORST_PARTS);
    int part = turn - 1 - status.alerts().size();
    if (part >= Math.min(parts.size(), WORST_PARTS + 1)) {
      turn = 0;
    }
    int now = turn++;
    if (now == 0) {
      return new Detail.Identity(
          status.car(), status.carFile(), status.raceLeftS(), status.sensors());
    }
    if (part < 0) {
      return new Detail.Warning(status.alerts().get(now - 1));
    }
    String position = parts.get(part);
    PartLife life = Wire.given(picture.parts().get(position));
    turns.sent(position, life);
    return new Detail.Life(position, life);
  }
}
