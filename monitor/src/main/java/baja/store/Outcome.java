package baja.store;

import baja.store.journal.Row;
import baja.store.journal.Table;

/** What the car made of a command, with a sentence for the person who gave it. */
public record Outcome(String id, boolean applied, String message) {
  Row row(Command command) {
    return Table.COMMANDS.row(id, applied ? 1 : 0, message, command.toJson());
  }
}
