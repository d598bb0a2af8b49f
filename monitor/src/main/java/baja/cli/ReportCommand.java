package baja.cli;

import baja.car.Car;
import baja.carfile.CarFile;
import baja.report.Report;
import baja.report.analysis.Review;
import baja.report.analysis.Scope;
import baja.report.analysis.WhatIf;
import baja.report.page.Show;
import baja.report.page.Verdicts;
import baja.store.CarHistory;
import baja.text.OutputFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description = "Write the damage review as one HTML file.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  baja report --db car.db --out review.html",
      "  baja report --db car.db --out lighter.html --what-if narrow-gears.yaml",
      "  baja report --db car.db --out drivers.html --run 1-2 --against 3-4"
    })
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin ScopeOptions source;

  @Option(names = "--out", required = true, paramLabel = "FILE.html", description = "The review.")
  Path out;

  @Option(
      names = "--what-if",
      paramLabel = "CAR",
      description = "Also count the same runs against this car file.")
  @Nullable String whatIf;

  @Option(
      names = "--against",
      paramLabel = "RUNS",
      description = "Also compare with these runs, or with the event of this name.")
  @Nullable String against;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    List<Path> inputs = new ArrayList<>(source.files());
    Car secondCar = null;
    String secondName = "";
    if (whatIf != null) {
      secondCar = CarFile.load(whatIf);
      inputs.add(Path.of(whatIf));
      secondName = String.valueOf(Path.of(whatIf).getFileName());
    }
    try (CarHistory history = source.history(err);
        OutputFile file = OutputFile.create(out, inputs)) {
      Scope scope = source.choose(history);
      Scope otherScope = against == null ? null : Scope.eventOrRuns(history, against);
      err.printf("Reviewing %s: %s.%n", scope.name(), Show.count(scope.runs().size(), "run"));
      Review review = Review.of(history, scope);
      WhatIf trial = secondCar == null ? null : WhatIf.of(history, review, secondName, secondCar);
      Review other = otherScope == null ? null : Review.of(history, otherScope);
      file.writer().write(Report.html(review, trial, other));
      file.commit();
      spec.commandLine().getOut().println(Verdicts.headline(review));
      Verdicts.caveats(review).forEach(err::println);
      err.printf("Wrote %s.%n", out);
    }
    return 0;
  }
}
