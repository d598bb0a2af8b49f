package baja.bridge.device;

import baja.bridge.Board;
import baja.bridge.pulse.Tachometer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** An Arduino that runs this project's firmware, as seen through its frames. */
public final class Firmware implements Protocol, Board {
  /** The Arduino's digital pins, in the order of the frame's fields. */
  public static final List<Integer> PULSE_PINS = List.of(2, 3, 4, 8);

  public static final List<Integer> SWITCH_PINS = List.of(5, 6, 7, 9, 10, 11, 12);
  public static final List<Integer> ANALOG_PINS = List.of(0, 1, 2, 3);

  /** The pin that ignores a spark's ringing for 2.5 ms, and so counts slowly. */
  public static final int SPARK_PIN = 2;

  public static final int MOST_SPARKS_PER_S = 400;

  public static final double SUPPLY_VOLTS = 5;

  /** A mean over a longer loss of frames would not be the speed now. */
  private static final double LONGEST_BRIDGED_S = 0.5;

  private final FrameDecoder decoder = new FrameDecoder();
  private final Frame frame = decoder.frame();
  private final PulseInput[] inputs =
      IntStream.range(0, PULSE_PINS.size()).mapToObj(PulseInput::new).toArray(PulseInput[]::new);
  private boolean heard;
  private boolean interrupted;
  private int boot;
  private int sequence;
  private long ticks;
  private long lostFrames;
  private long resets;

  @Override
  public boolean accept(byte next) {
    if (!decoder.accept(next)) {
      return false;
    }
    boolean sameBoot = heard && frame.boot() == boot;
    long stepTicks = Integer.toUnsignedLong(frame.clockTicks() - (int) ticks);
    int missed = (frame.sequence() - sequence - 1) & 0xFFFF;
    boolean follows =
        sameBoot && !interrupted && stepTicks <= LONGEST_BRIDGED_S * Frame.TICKS_PER_S;
    if (sameBoot) {
      ticks += stepTicks;
      lostFrames += missed;
    } else {
      ticks = Integer.toUnsignedLong(frame.clockTicks());
      resets += heard ? 1 : 0;
    }
    for (PulseInput input : inputs) {
      input.update(frame, timeS(), follows);
    }
    heard = true;
    interrupted = false;
    boot = frame.boot();
    sequence = frame.sequence();
    return true;
  }

  @Override
  public double timeS() {
    return (double) ticks / Frame.TICKS_PER_S;
  }

  @Override
  public void interrupt() {
    interrupted = true;
  }

  @Override
  public Tachometer pickup(int pin, double pulsesPerRev) {
    return inputs[PULSE_PINS.indexOf(pin)].connect(pulsesPerRev);
  }

  @Override
  public BooleanSupplier level(int pin) {
    int mask = 1 << SWITCH_PINS.indexOf(pin);
    return () -> (frame.switches() & mask) != 0;
  }

  @Override
  public long doubtfulEdges(int pin) {
    return inputs[PULSE_PINS.indexOf(pin)].rejected();
  }

  /** The mean voltage on an analog pin over one frame. */
  public DoubleSupplier volts(int pin) {
    return () -> frame.analog(pin) * SUPPLY_VOLTS;
  }

  @Override
  public String whyUnreadable(boolean looksLikeText) {
    if (decoder.version() != Frame.VERSION) {
      return "sends frames of version %d, and this program reads version %d; flash its firmware."
          .formatted(decoder.version(), Frame.VERSION);
    }
    return looksLikeText
        ? "sends text, not frames; flash the firmware, or give the sensors a 'column' to read it."
        : "sends bytes that are not frames, so the baud is probably wrong; the firmware's is 115200"
            + " unless it was built with another.";
  }

  @Override
  public List<String> losses() {
    List<String> losses = new ArrayList<>();
    if (lostFrames > 0) {
      losses.add(
          "Frames lost or damaged: " + lostFrames + "; keep the cable away from the spark lead.");
    }
    if (resets > 0) {
      losses.add("Restarts of the microcontroller: " + resets + "; check its power and cable.");
    }
    return losses;
  }
}
