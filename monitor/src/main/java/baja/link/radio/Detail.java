package baja.link.radio;

import baja.alert.AlertKind;
import baja.alert.AlertState;
import baja.clean.SensorHealth;
import baja.link.live.PartLife;
import baja.link.live.Status;
import baja.link.mqtt.Wire;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What follows the {@link Reading} in a frame. The slow facts take turns here. */
sealed interface Detail {
  /** These tables give the codes on the air, so they may only be added to, at the end. */
  List<AlertKind> KINDS =
      List.of(
          AlertKind.LIFE_SPENT,
          AlertKind.OVERLOAD,
          AlertKind.LIFE_CRITICAL,
          AlertKind.OVERSPEED,
          AlertKind.STORAGE,
          AlertKind.FORECAST,
          AlertKind.LIFE_WARNING,
          AlertKind.LIFE_BAND,
          AlertKind.BELT_SLIP,
          AlertKind.GEAR_MISMATCH,
          AlertKind.ENGAGED_MOVING,
          AlertKind.SENSOR_FAILED);

  List<AlertState> STATES =
      List.of(AlertState.ACTIVE, AlertState.ACKNOWLEDGED, AlertState.RETURNED, AlertState.SHELVED);

  /** By the letter in front of a channel's name. */
  Map<SensorHealth, String> HEALTH =
      Map.of(SensorHealth.NEVER_SEEN, "N", SensorHealth.STALE, "S", SensorHealth.FAILED, "F");

  void put(ByteBuffer out);

  /** Empty for a kind of detail that a later version has added. */
  static Optional<Detail> get(ByteBuffer in) {
    return Optional.ofNullable(
        switch (in.get()) {
          case Identity.CODE -> Identity.get(in);
          case Life.CODE -> Life.get(in);
          case Warning.CODE -> Warning.get(in);
          case Receipt.CODE -> new Receipt(in.getInt());
          default -> null;
        });
  }

  record Identity(String car, String carFile, double raceLeftS, Map<String, SensorHealth> sensors)
      implements Detail {
    private static final byte CODE = 1;

    @Override
    public void put(ByteBuffer out) {
      out.put(CODE).putInt(HexFormat.fromHexDigits(carFile));
      Fields.putTime(out, raceLeftS);
      List<String> lines = new ArrayList<>(List.of(car));
      sensors.forEach((channel, health) -> lines.add(HEALTH.get(health) + channel));
      Fields.putLines(out, lines);
    }

    private static Identity get(ByteBuffer in) {
      String carFile = HexFormat.of().toHexDigits(in.getInt());
      double raceLeftS = Fields.getTime(in);
      List<String> lines = Fields.getLines(in);
      Map<String, SensorHealth> sensors = new LinkedHashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        HEALTH.forEach(
            (health, letter) -> {
              if (line.startsWith(letter)) {
                sensors.put(line.substring(1), health);
              }
            });
      }
      return new Identity(lines.get(0), carFile, raceLeftS, sensors);
    }
  }

  record Life(String position, PartLife life) implements Detail {
    private static final byte CODE = 2;

    @Override
    public void put(ByteBuffer out) {
      out.put(CODE).putFloat((float) life.lifeUsed());
      Fields.putRough(out, life.low());
      Fields.putRough(out, life.high());
      Fields.putRough(out, life.hoursLeft());
      Fields.putRough(out, life.atFlag());
      Fields.putLines(out, List.of(position));
    }

    private static Life get(ByteBuffer in) {
      PartLife life =
          new PartLife(
              in.getFloat(),
              Fields.getRough(in),
              Fields.getRough(in),
              Fields.getRough(in),
              Fields.getRough(in));
      return new Life(Fields.getLines(in).get(0), life);
    }
  }

  /** An open alert, with its first subject and as many more as fit in 48 characters. */
  record Warning(Status.Note note) implements Detail {
    private static final byte CODE = 3;
    private static final int SUBJECT_CHARS = 48;

    @Override
    public void put(ByteBuffer out) {
      out.put(CODE).put((byte) KINDS.indexOf(note.kind())).put((byte) STATES.indexOf(note.state()));
      out.putInt(note.number()).putFloat((float) note.value());
      Fields.putTime(out, note.timeS());
      List<String> subjects = note.subjects();
      while (subjects.size() > 1 && String.join("\n", subjects).length() > SUBJECT_CHARS) {
        subjects = subjects.subList(0, subjects.size() - 1);
      }
      Fields.putLines(out, subjects);
    }

    private static Warning get(ByteBuffer in) {
      AlertKind kind = Fields.getCode(in, KINDS);
      AlertState state = Fields.getCode(in, STATES);
      int number = in.getInt();
      double value = Wire.round(in.getFloat(), 5);
      double timeS = Fields.getTime(in);
      List<String> subjects = in.hasRemaining() ? Fields.getLines(in) : List.of();
      return new Warning(new Status.Note(kind, number, state, subjects, value, timeS));
    }
  }

  /** The car has the command whose id has this checksum. */
  record Receipt(int command) implements Detail {
    private static final byte CODE = 4;

    @Override
    public void put(ByteBuffer out) {
      out.put(CODE).putInt(command);
    }
  }
}
