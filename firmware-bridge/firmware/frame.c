#include "frame.h"

#include <avr/interrupt.h>
#include <stddef.h>
#include <util/crc16.h>

#define BAUD_TOL 3 /* 115200 baud from 16 MHz is 2.1% fast, as on every Arduino. */
#include <util/setbaud.h>

#define VERSION 1

static struct frame {
  uint8_t sync[2];
  uint8_t version;
  uint8_t length;
  struct readings readings;
  uint16_t crc;
} frame = {.sync = {0xA5, 0x5A}, .version = VERSION, .length = sizeof(struct readings)};

_Static_assert(sizeof frame == 50, "A change of layout needs a new VERSION");
_Static_assert(sizeof frame * 11 * FRAME_HZ <= BAUD, "BAUD is too low for FRAME_HZ");

static volatile uint8_t sent = sizeof frame;

ISR(USART_UDRE_vect) {
  uint8_t next = sent;
  UDR0 = ((const volatile uint8_t *)&frame)[next++];
  sent = next;
  if (next == sizeof frame) {
    UCSR0B = _BV(TXEN0);
  }
}

void frame_start(void) {
  UCSR0A = USE_2X ? _BV(U2X0) : 0;
  UBRR0 = UBRR_VALUE;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(TXEN0);
}

void frame_send(const struct readings *readings) {
  while (sent < sizeof frame) {
  }
  __asm__ volatile("" ::: "memory");
  frame.readings = *readings;
  uint16_t crc = 0xFFFF;
  for (uint8_t i = offsetof(struct frame, version); i < offsetof(struct frame, crc); i++) {
    crc = _crc_xmodem_update(crc, ((const uint8_t *)&frame)[i]);
  }
  frame.crc = crc;
  __asm__ volatile("" ::: "memory");
  sent = 0;
  UCSR0B = _BV(TXEN0) | _BV(UDRIE0);
}
