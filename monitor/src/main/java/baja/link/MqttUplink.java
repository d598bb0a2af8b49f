package baja.link;

import baja.link.backlog.Ack;
import baja.link.backlog.Commands;
import baja.link.backlog.Sender;
import baja.link.live.Picture;
import baja.link.live.Schedule;
import baja.link.mqtt.CarCard;
import baja.link.mqtt.Connection;
import baja.link.mqtt.Endpoint;
import baja.link.mqtt.Fault;
import baja.link.mqtt.Topic;
import baja.link.mqtt.Wire;
import baja.link.mqtt.Worker;
import baja.store.Outbox;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The car on MQTT. Live state has a thread of its own, so it never waits for the database. */
final class MqttUplink implements AutoCloseable {
  private static final double IDLE_S = 0.25;

  private final String ackTopic;
  private final Supplier<@Nullable Picture> latest;
  private final @Nullable Commands commands;
  private final Consumer<String> say;
  private final Notice notice;
  private final Connection connection;
  private final Schedule schedule;
  private final Sender sender;
  private final Delivery delivery;
  private final Worker worker = new Worker("live", this::step);
  private int connections;
  private long dropped;

  MqttUplink(
      Endpoint broker,
      CarCard card,
      Supplier<@Nullable Picture> latest,
      @Nullable Supplier<Outbox> record,
      @Nullable Commands commands,
      Consumer<String> say) {
    this.latest = latest;
    this.commands = commands;
    this.say = say;
    notice = new Notice(say);
    ackTopic = Topic.ACK.of(card.id());
    connection =
        new Connection(broker, List.of(ackTopic, Topic.COMMANDS.of(card.id())), this::receive);
    schedule = new Schedule(card.id(), connection::send);
    sender = new Sender(connection, card, record, this::sendAll);
    delivery = new Delivery(connection, sender, this::sendAll, record != null, say);
  }

  void start() {
    connection.start();
    sender.start();
    worker.start();
  }

  /** There is a new picture. */
  void wake() {
    worker.wake();
  }

  Delivery delivery() {
    return delivery;
  }

  @Override
  public void close() {
    delivery.lastCall();
    worker.close();
    sender.close();
    connection.close();
  }

  private void step() throws InterruptedException {
    Picture picture = latest.get();
    Fault fault = connection.fault();
    if (fault != null) {
      notice.show(fault.sentence());
    } else if (connection.isUp()) {
      if (picture != null) {
        tick(picture);
      }
      notice.show("Connected to " + connection.url() + ".");
    }
    worker.rest(IDLE_S);
  }

  private synchronized void tick(Picture picture) {
    if (connections != connection.count()) {
      connections = connection.count();
      schedule.reconnected();
    }
    schedule.tick(picture, Worker.nowS());
  }

  private synchronized void sendAll() {
    Picture picture = latest.get();
    if (picture != null) {
      schedule.sendAll(picture, Worker.nowS());
    }
  }

  private void receive(String topic, byte[] payload) {
    try {
      if (topic.equals(ackTopic)) {
        sender.accept(Wire.decode(payload, Ack.class));
      } else if (commands != null) {
        commands.accept(payload);
      }
    } catch (IllegalArgumentException e) {
      // The 1st, 2nd, 4th, 8th and so on, so that a flood cannot fill the Pi's log.
      if (Long.bitCount(++dropped) == 1) {
        say.accept(
            "A message on %s was dropped because %s (%d so far)."
                .formatted(topic, e.getMessage(), dropped));
      }
    }
  }
}
