package baja.testing;

import baja.bridge.gpio.Gpio;
import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInput;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInputProvider;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider;

/** Pi4J's mock pins. They exist once they have been opened, and start low. */
public final class MockPi implements Gpio.Opener {
  private Context context;

  @Override
  public Context open() {
    context =
        Pi4J.newContextBuilder()
            .noAutoDetect()
            .add(MockDigitalInputProvider.newInstance(), MockDigitalOutputProvider.newInstance())
            .build();
    return context;
  }

  public MockDigitalInput input(int pin) {
    return context.io("GPIO" + pin);
  }

  public DigitalOutput output(int pin) {
    return context.io("GPIO" + pin);
  }

  public void set(int pin, boolean high) {
    input(pin).mockState(DigitalState.getState(high));
  }

  public void pulse(int pin) {
    set(pin, true);
    set(pin, false);
  }
}
