/* Switches and analog inputs. Read each once a frame. */
#pragma once

#include <stdint.h>

#define ANALOG_INPUTS 4

void inputs_start(void);

/* Debounced levels of D5, D6, D7, D9, D10, D11 and D12, from bit 0 up. An open switch is 1. */
uint8_t inputs_switches(void);

/* The mean of A0, A1, A2 or A3 since the last call, where 65536 is the supply voltage. */
uint16_t inputs_analog(uint8_t input);
