#include "clock.h"

#include <avr/interrupt.h>
#include <avr/sleep.h>
#include <stdbool.h>

#define FRAME_TICKS ((uint16_t)(TICKS_PER_S / FRAME_HZ))

_Static_assert(FRAME_HZ >= 100 && FRAME_HZ <= 1000, "FRAME_HZ must be from 100 to 1000");

volatile uint16_t clock_overflows;
static volatile bool frame_due;

ISR(TIMER1_OVF_vect) { clock_overflows++; }

ISR(TIMER1_COMPA_vect) {
  OCR1A += FRAME_TICKS;
  frame_due = true;
}

void clock_start(void) {
  TCCR1A = 0;
  TCCR1B = _BV(ICNC1) | _BV(CS11); /* F_CPU / 8; captures falling edges, filtered. */
  OCR1A = FRAME_TICKS;
  TIMSK1 = _BV(TOIE1) | _BV(OCIE1A) | _BV(ICIE1);
}

void clock_await_frame(void) {
  while (!frame_due) {
    sleep_mode(); /* A beat just before this is seen at the ADC's next interrupt, in 0.1 ms. */
  }
  frame_due = false;
}
