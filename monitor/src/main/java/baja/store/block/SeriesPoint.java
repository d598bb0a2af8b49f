package baja.store.block;

/**
 * What a chart shows of the moment that ends at {@code timeS}. Unknown is NaN.
 *
 * @param torqueNm the mean at the input shaft, between the least and the most
 * @param gear an index into the drivetrain's gears; -1 if it is unknown or there is only one
 * @param measured whether all of the torque was measured, and none estimated
 */
public record SeriesPoint(
    double timeS,
    double engineRpm,
    double inputRpm,
    double vehicleKmh,
    double cvtRatio,
    double torqueNm,
    double minTorqueNm,
    double maxTorqueNm,
    int gear,
    boolean measured) {}
