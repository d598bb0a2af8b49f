/* Counts and times falling edges on D2, D3, D4 and D8, in that order. */
#pragma once

#include <stdint.h>

#define PULSE_INPUTS 4

/* The counts run on from power-up, and wrap. */
struct pulses {
  uint16_t count;
  uint32_t last_edge_ticks;
  uint8_t rejected;
};

void pulses_start(void);

struct pulses pulses_read(uint8_t input);
