package baja.store.ledger;

import java.util.List;
import java.util.Optional;

/** Every part of one car: those fitted, in the car file's order, and then those on the shelf. */
public record Ledger(List<LedgerPart> parts) {
  public List<LedgerPart> fitted() {
    return parts.stream().filter(part -> part.position() != null).toList();
  }

  public Optional<LedgerPart> at(String position) {
    return parts.stream().filter(part -> position.equals(part.position())).findFirst();
  }

  /** Letter case does not tell serial numbers apart. */
  public Optional<LedgerPart> part(String serial) {
    return parts.stream().filter(part -> part.serial().equalsIgnoreCase(serial)).findFirst();
  }
}
