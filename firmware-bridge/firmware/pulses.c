#include "pulses.h"

#include <avr/interrupt.h>
#include <util/atomic.h>

#include "clock.h"

/* An edge this soon after a counted one is ringing. A spark rings for up to 2 ms. */
#define SPARK_HOLD_OFF (2500 * TICKS_PER_US)
#define PICKUP_HOLD_OFF (100 * TICKS_PER_US)

static volatile struct pulses inputs[PULSE_INPUTS];

/* Inlined, because a call would make every handler save all the registers. */
static inline __attribute__((always_inline)) void edge(uint8_t input, uint16_t timer,
                                                       uint32_t hold_off) {
  uint32_t now = clock_widen(timer);
  if (now - inputs[input].last_edge_ticks < hold_off) {
    inputs[input].rejected++;
  } else {
    inputs[input].last_edge_ticks = now;
    inputs[input].count++;
  }
}

ISR(INT0_vect) { edge(0, TCNT1, SPARK_HOLD_OFF); }

ISR(INT1_vect) { edge(1, TCNT1, PICKUP_HOLD_OFF); }

ISR(PCINT2_vect) {
  if (!(PIND & _BV(PD4))) {
    edge(2, TCNT1, PICKUP_HOLD_OFF);
  }
}

/* The timer itself stamps this pin, so it has no interrupt jitter. */
ISR(TIMER1_CAPT_vect) { edge(3, ICR1, PICKUP_HOLD_OFF); }

void pulses_start(void) {
  PORTD |= _BV(PD2) | _BV(PD3) | _BV(PD4);
  PORTB |= _BV(PB0);
  EICRA = _BV(ISC01) | _BV(ISC11);
  EIMSK = _BV(INT0) | _BV(INT1);
  PCMSK2 = _BV(PCINT20);
  PCICR = _BV(PCIE2);
}

struct pulses pulses_read(uint8_t input) {
  struct pulses copy;
  ATOMIC_BLOCK(ATOMIC_FORCEON) { copy = inputs[input]; }
  return copy;
}
