/* The frame of docs/formats/serial.md, and the UART that sends it. */
#pragma once

#include "inputs.h"
#include "pulses.h"

/* The AVR is little-endian and pads nothing, so this is also the layout on the wire. */
struct readings {
  uint8_t boot;
  uint16_t sequence;
  uint32_t clock_ticks;
  struct pulses pulses[PULSE_INPUTS];
  uint8_t switches;
  uint16_t analog[ANALOG_INPUTS];
};

void frame_start(void);

/* Waits for the previous frame to leave, then sends this one in the background. */
void frame_send(const struct readings *readings);
