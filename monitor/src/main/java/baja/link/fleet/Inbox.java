package baja.link.fleet;

import baja.link.live.CarView;
import baja.link.live.Gauges;
import baja.link.live.Parts;
import baja.link.live.Status;
import baja.link.mqtt.Topic;
import baja.link.mqtt.Wire;
import baja.link.mqtt.Worker;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sorts the pit's MQTT messages. Live ones take effect at once; those for the disk are queued. */
public final class Inbox {
  @SuppressWarnings("ArrayRecordComponent") // A payload, which is never compared.
  record Letter(String carId, Topic topic, byte[] payload) {}

  private final Fleet fleet;
  private final Troubles troubles;
  private final boolean ownRadio;
  private final BlockingQueue<Letter> forDisk = new ArrayBlockingQueue<>(2048);

  /** A pit with a radio of its own ignores the echo of what it passes on. */
  public Inbox(Fleet fleet, Troubles troubles, boolean ownRadio) {
    this.fleet = fleet;
    this.troubles = troubles;
    this.ownRadio = ownRadio;
  }

  public void accept(String topic, byte[] payload) {
    String[] levels = topic.split("/", -1);
    if (levels.length != 4 || !levels[1].matches("v\\d+")) {
      return;
    }
    if (!levels[1].equals(Topic.VERSION)) {
      troubles.drop("A car on this broker runs a newer version of baja; update this one.");
      return;
    }
    try {
      Wire.require(payload.length <= Wire.MAX_BYTES, "it is too large");
      Topic.named(levels[3]).ifPresent(kind -> sort(new Letter(levels[2], kind, payload)));
    } catch (RuntimeException e) {
      troubles.drop(dropped(topic, e));
    }
  }

  static String dropped(String topic, RuntimeException why) {
    return "A message on " + topic + " was dropped because " + why.getMessage() + ".";
  }

  /** The next message for the disk; null if none comes within a quarter of a second. */
  @Nullable Letter next() throws InterruptedException {
    return forDisk.poll(250, TimeUnit.MILLISECONDS);
  }

  private void sort(Letter letter) {
    switch (letter.topic) {
      case LIVE, STATUS, PARTS -> {
        if (show(letter)) {
          fleet.changed(letter.carId);
        }
      }
      case OFFER, RECORD, CAR_FILE -> Wire.require(forDisk.offer(letter), "the disk is too slow");
      case ACK, COMMANDS -> {}
    }
  }

  private boolean show(Letter letter) {
    double nowS = Worker.nowS();
    if (letter.topic == Topic.LIVE) {
      Gauges gauges = Wire.decode(letter.payload, Gauges.class);
      return isNew(gauges.via()) && view(letter).accept(gauges, nowS);
    }
    if (letter.topic == Topic.PARTS) {
      Parts parts = Wire.decode(letter.payload, Parts.class);
      return isNew(parts.via()) && view(letter).accept(parts, nowS);
    }
    Status status = Wire.decode(letter.payload, Status.class);
    Wire.require(Topic.carId(status.car()).equals(letter.carId), "it names another car");
    return isNew(status.via()) && view(letter).accept(status, nowS);
  }

  private CarView view(Letter letter) {
    return fleet.view(letter.carId);
  }

  private boolean isNew(@Nullable String via) {
    return via == null || !ownRadio;
  }
}
