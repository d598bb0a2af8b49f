package baja.report.page;

import baja.report.analysis.Review;
import baja.step.RunTotals;
import java.util.List;
import java.util.function.Function;

/** One row of the table that sets two reviews side by side. */
public record Figure(String name, Function<Review, String> text) {
  public static final List<Figure> COMPARED =
      List.of(
          new Figure("Driving", review -> Show.duration(totals(review).runningS())),
          new Figure("Wheel distance", review -> Show.distance(distanceM(review))),
          new Figure(
              "Mean moving speed, km/h",
              review -> Show.kmh(distanceM(review) / totals(review).runningS())),
          new Figure("Top wheel speed, km/h", review -> Show.number(totals(review).topSpeedKmh())),
          new Figure(
              "Shocks seen an hour",
              review -> Show.number(3600 * review.quality().shocks() / totals(review).runningS())),
          new Figure(
              "Peak input torque", review -> Show.torque(review.duty().input().seen().peakNm())),
          new Figure(
              "Equivalent input torque",
              review ->
                  Show.torque(
                      review.duty().input().seen().equivalentNm(review.duty().gearExponent()))),
          new Figure("Torque was", review -> review.quality().source()),
          new Figure("Sample rate, Hz", review -> Show.number(review.quality().rateHz())),
          new Figure("Unobserved", review -> Show.duration(totals(review).unobservedS())));

  private static RunTotals totals(Review review) {
    return review.quality().totals();
  }

  private static double distanceM(Review review) {
    return review.timeline().whole().distanceM();
  }
}
