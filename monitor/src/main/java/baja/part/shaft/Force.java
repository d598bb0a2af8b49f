package baja.part.shaft;

import baja.part.Torque;

/**
 * What a gear, a sprocket or a pulley does to its shaft, as multiples of W = torque / arm. Seen so
 * that the input shaft turns anticlockwise, angles run anticlockwise and positions towards the eye.
 *
 * @param atM along the shaft; NaN if the car file does not say
 * @param directionRad of the line of centres
 * @param radial along that line, whichever way the torque acts
 * @param tangential a quarter turn on from that line, under driving torque
 * @param axial under driving torque
 * @param offsetM from the shaft's axis along the line of centres, to where the force acts
 */
public record Force(
    String name,
    Torque torque,
    double armM,
    double atM,
    double directionRad,
    double radial,
    double tangential,
    double axial,
    double offsetM) {

  /** The equal and opposite force, on the other shaft of a stage. */
  public Force reaction(String otherName, double otherAtM, double otherOffsetM) {
    return new Force(
        otherName,
        torque,
        armM,
        otherAtM,
        directionRad,
        -radial,
        -tangential,
        -axial,
        otherOffsetM);
  }
}
