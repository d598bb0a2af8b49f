package baja.link.live;

/**
 * How much of its life the part at a position has used, where 1 is all of it. Unknown is NaN.
 *
 * @param low with loads at the bottom of their band, as {@code high} is with them at the top
 * @param hoursLeft of driving at the recent pace
 * @param atFlag the life used when the race clock runs out, at that pace
 */
public record PartLife(double lifeUsed, double low, double high, double hoursLeft, double atFlag) {}
