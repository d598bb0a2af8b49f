/* Sends every input in one frame, FRAME_HZ times a second. docs/wiring.md has the pins. */
#include <avr/eeprom.h>
#include <avr/interrupt.h>
#include <util/atomic.h>

#include "clock.h"
#include "frame.h"

/* A number that differs at each start, so the reader can tell a reset from lost frames. */
static uint8_t count_boot(void) {
  uint8_t *const cell = (uint8_t *)1;
  uint8_t boot = (uint8_t)(eeprom_read_byte(cell) + 1);
  eeprom_write_byte(cell, boot);
  return boot;
}

int main(void) {
  static struct readings readings;
  readings.boot = count_boot();
  DDRB = _BV(PB5);
  pulses_start();
  inputs_start();
  frame_start();
  clock_start();
  sei();

  for (;; readings.sequence++) {
    clock_await_frame();
    for (uint8_t i = 0; i < PULSE_INPUTS; i++) {
      readings.pulses[i] = pulses_read(i);
    }
    /* After the pulses, so that no edge is later than the frame's clock. */
    ATOMIC_BLOCK(ATOMIC_FORCEON) { readings.clock_ticks = clock_widen(TCNT1); }
    readings.switches = inputs_switches();
    for (uint8_t i = 0; i < ANALOG_INPUTS; i++) {
      readings.analog[i] = inputs_analog(i);
    }
    frame_send(&readings);
    if (readings.sequence % (FRAME_HZ / 2) == 0) {
      PINB = _BV(PB5); /* Toggles the board's LED. */
    }
  }
}
