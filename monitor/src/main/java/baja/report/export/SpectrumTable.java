package baja.report.export;

import baja.report.analysis.Duty;
import baja.report.analysis.Quality;
import baja.report.analysis.Scope;
import baja.report.analysis.ShaftDuty;
import baja.report.analysis.Spectrum;
import baja.report.analysis.Weakness;
import baja.store.CarHistory;
import baja.units.Unit;
import java.io.IOException;
import java.util.List;

/** Each shaft's revolutions and time in each band of physical torque. */
record SpectrumTable(CarHistory history, Scope scope) implements Table {
  @Override
  public List<Column> columns() {
    return List.of(
        Column.of("shaft"),
        Column.of("torque_from", Unit.NEWTON_METRE),
        Column.of("torque_to", Unit.NEWTON_METRE),
        Column.of("torque_mean", Unit.NEWTON_METRE),
        Column.of("revolutions"),
        Column.of("time", Unit.SECOND),
        Column.of("torque_source"));
  }

  @Override
  public long write(Rows rows) throws IOException {
    long count = 0;
    Duty duty = Duty.of(history, scope, history.car(scope.last()), Weakness.NONE);
    for (ShaftDuty shaft : duty.shafts()) {
      for (Spectrum.Bin bin : shaft.seen().bins()) {
        rows.text(shaft.name());
        rows.number(bin.fromNm(), 3);
        rows.number(bin.toNm(), 3);
        rows.number(bin.torqueNm(), 4);
        rows.number(bin.revolutions(), 6);
        rows.number(bin.timeS(), 6);
        rows.text(Quality.source(duty.totals()));
        rows.endRow();
        count++;
      }
    }
    return count;
  }
}
