package baja.logfile.columns;

import baja.logfile.table.Column;
import baja.logfile.table.Table;
import baja.signal.Channel;
import baja.units.Dimension;
import baja.units.Unit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives channels their columns: first as the user says, then by the headings. */
final class Chooser {
  private final Table table;
  private final Vocabulary car;
  private final List<Meaning> free = new ArrayList<>();
  private final List<Binding> bindings = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();
  private final List<String> absent = new ArrayList<>();
  private final List<Channel> doubted = new ArrayList<>();

  Chooser(Table table, Vocabulary car) {
    this.table = table;
    this.car = car;
  }

  Choice choose(Mapping mapping) throws IOException {
    table.columns().forEach(column -> free.add(meaningOf(column)));
    String timeColumn = null;
    Map<Channel, String> given = new HashMap<>();
    for (var entry : mapping.columns().entrySet()) {
      if (Column.key(entry.getKey()).equals(Mapping.TIME)) {
        timeColumn = entry.getValue();
      } else {
        given.put(car.named(entry.getKey()), entry.getValue());
      }
    }
    TimeBase time = TimeChooser.choose(table, free, timeColumn, mapping.rateHz());
    for (Channel channel : car.channels()) {
      String written = given.get(channel);
      if (written != null && !written.equalsIgnoreCase(Mapping.NO_COLUMN)) {
        follow(channel, written);
      }
    }
    boolean loadGiven = bindings.stream().map(Binding::channel).anyMatch(Vocabulary::isLoad);
    for (Channel channel : car.channels()) {
      if (!given.containsKey(channel)) {
        recognise(channel);
      } else if (given.get(channel).equalsIgnoreCase(Mapping.NO_COLUMN)) {
        free.removeAll(best(channel));
      }
    }
    if (!loadGiven && absent.isEmpty()) {
      refuseWeightyDoubt();
    }
    bindings.sort(Comparator.comparingInt(binding -> car.channels().indexOf(binding.channel())));
    List<Column> passedOver =
        free.stream().filter(Meaning::mayMatter).map(Meaning::column).toList();
    return new Choice(table, time, bindings, doubts, passedOver, absent);
  }

  /** A file that holds one channel may say which in its own name alone. */
  private Meaning meaningOf(Column column) {
    Meaning meaning = Meaning.of(column);
    boolean alone = table.onlyChannel().filter(only -> only.index() == column.index()).isPresent();
    boolean nameless =
        meaning.is("") || Column.key(column.name()).equals(Column.key(column.unit()));
    return alone && (nameless || meaning.is("rpm")) && !meaning.isIn(Dimension.TIME)
        ? namedByFile(meaning)
        : meaning;
  }

  private Meaning namedByFile(Meaning own) {
    Column column = own.column();
    Meaning byFile =
        Meaning.of(
            new Column(
                column.index(), column.heading(), table.stem(), own.unit(), column.samples()));
    return car.channels().stream().anyMatch(c -> car.rank(c, byFile) != Vocabulary.NO_MATCH)
        ? byFile
        : own;
  }

  private void follow(Channel channel, String written) throws IOException {
    Optional<Pointer> pointer =
        Pointer.find(table, channel.name(), written, Vocabulary.dimension(channel));
    if (pointer.isEmpty()) {
      absent.add("--map " + channel.name() + "=" + written);
      return;
    }
    Column column = pointer.get().column();
    if (column.holdsWords() && Vocabulary.isLoad(channel)) {
      throw table.refusal(
          "%s holds text; choose another for --map %s=.".formatted(column.label(), channel.name()));
    }
    free.removeIf(meaning -> meaning.column().index() == column.index());
    Scale unit = pointer.get().unit();
    bindings.add(
        unit != null
            ? new Binding(channel, column, unit, "")
            : withUnit(channel, meaningOf(column), true)
                .orElseThrow(() -> table.refusal(unitDoubt(channel, column))));
  }

  private void recognise(Channel channel) throws IOException {
    List<Meaning> best = best(channel);
    free.removeAll(best);
    if (best.size() > 1) {
      doubt(
          channel,
          best.stream()
              .map(one -> "--map " + channel.name() + "=" + (one.column().index() + 1))
              .collect(
                  Collectors.joining(
                      " or ", "more than one column could be " + channel.name() + "; add ", ".")));
    } else if (best.size() == 1) {
      Column column = best.get(0).column();
      withUnit(channel, best.get(0), false)
          .ifPresentOrElse(bindings::add, () -> doubt(channel, unitDoubt(channel, column)));
    }
  }

  /** The free columns that name the channel best, and name no other channel better. */
  private List<Meaning> best(Channel channel) {
    List<Meaning> best = new ArrayList<>();
    int bestRank = Vocabulary.NO_MATCH;
    for (Meaning meaning : free) {
      int rank = car.rank(channel, meaning);
      if (rank == Vocabulary.NO_MATCH
          || rank > bestRank
          || (rank != Vocabulary.OWN_NAME
              && car.channels().stream()
                  .anyMatch(other -> car.rank(other, meaning) == Vocabulary.OWN_NAME))) {
        continue;
      }
      if (rank < bestRank) {
        best.clear();
      }
      bestRank = rank;
      best.add(meaning);
    }
    return best;
  }

  /** Empty if the unit is in doubt. */
  private Optional<Binding> withUnit(Channel channel, Meaning meaning, boolean mapped)
      throws IOException {
    Column column = meaning.column();
    Unit usual = Vocabulary.usualUnit(channel).orElse(null);
    if (usual == null) {
      return Optional.of(new Binding(channel, column, null, ""));
    }
    if (!meaning.unit().isEmpty()) {
      return meaning
          .unitOf(usual.dimension())
          .map(unit -> new Binding(channel, column, Scale.of(unit), ""));
    }
    if (usual == Unit.WHOLE) {
      boolean isNative = table.columns().get(0).heading().equals("time (s)");
      return isNative && PedalScale.startsAsFraction(column)
          ? Optional.of(new Binding(channel, column, Scale.of(usual), ""))
          : PedalScale.of(table, column)
              .map(
                  unit ->
                      new Binding(
                          channel, column, Scale.of(unit), " (from the range of its values)"));
    }
    // Nearly everyone logs rpm and degrees; road speed and torque have no such custom.
    return mapped || usual == Unit.RPM || usual == Unit.DEGREE
        ? Optional.of(
            new Binding(channel, column, Scale.of(usual), " (assumed: no unit is stated)"))
        : Optional.empty();
  }

  private String unitDoubt(Channel channel, Column column) {
    // Among files that hold a channel each, a column's number would fit them all.
    boolean byName = table.onlyChannel().isPresent() && column.name().matches("\\p{L}[\\w.-]*");
    String written = byName ? column.name() : String.valueOf(column.index() + 1);
    return "the unit of %s is not clear; add %s."
        .formatted(
            column.label(), Pointer.option(channel.name(), written, Vocabulary.dimension(channel)));
  }

  private void doubt(Channel channel, String doubt) {
    doubted.add(channel);
    doubts.add(doubt);
  }

  /** Going on without a speed or a torque would change the damage, so the user must decide. */
  private void refuseWeightyDoubt() {
    boolean hasShaftSpeed =
        bindings.stream().anyMatch(b -> b.channel().kind() == Channel.Kind.SHAFT_SPEED);
    for (int i = 0; i < doubted.size(); i++) {
      Channel channel = doubted.get(i);
      if (Vocabulary.isLoad(channel) && !(hasShaftSpeed && channel.equals(Channel.VEHICLE_SPEED))) {
        throw table.refusal(
            doubts.get(i) + " To do without it, add --map " + channel.name() + "=none.");
      }
    }
  }
}
