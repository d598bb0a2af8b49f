/* A 32-bit clock of half microseconds, and the beat of the frames. Owns Timer 1. */
#pragma once

#include <avr/io.h>
#include <stdint.h>

#define TICKS_PER_S (F_CPU / 8)
#define TICKS_PER_US (TICKS_PER_S / 1000000)

extern volatile uint16_t clock_overflows;

void clock_start(void);

/* Sleeps until the next frame is due. */
void clock_await_frame(void);

/* Widens a timer value that was just read or captured. Call with interrupts off. */
static inline uint32_t clock_widen(uint16_t low) {
  uint16_t high = clock_overflows;
  if ((TIFR1 & _BV(TOV1)) && low < 0x8000) {
    high++; /* The timer has wrapped, and its interrupt is still waiting. */
  }
  return (uint32_t)high << 16 | low;
}
