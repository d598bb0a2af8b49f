/*
 * Runs the real firmware in simavr, with signals on its pins and its UART written to a file or pty.
 *
 *   bench FIRMWARE.elf OUTPUT < commands
 *
 *   pulses PIN HZ     a pulse train on D<PIN>; 0 stops it
 *   ringing PIN N     N false edges, 200 us apart, after each pulse
 *   level PIN 0|1     holds D<PIN> low or high
 *   analog PIN MV     puts a voltage on A<PIN>
 *   corrupt N         damages every Nth byte sent; 0 stops
 *   count PIN         answers with the number of true pulses made on D<PIN>
 *   reset             resets the microcontroller
 *   run MS            simulates as fast as it can
 *   live MS           simulates no faster than real time
 *
 * Every command is answered with a line that starts with "=", once it is done.
 */
#include <fcntl.h>
#include <math.h>
#include <simavr/avr_adc.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define CPU_HZ 16000000
#define PINS 13
#define LOW_CYCLES (CPU_HZ / 10000) /* 100 us, and as long again between ringing edges. */

static struct pin {
  avr_irq_t *irq;
  uint32_t level;
  double period_cycles;
  double pulse_cycle;
  int pulsing;
  int ringing;
  int edges_made;
  long pulses_made;
} pins[PINS];

static avr_t *avr;
static const char *output_path;
static int output = -1;
static uint8_t pending[4096];
static size_t pending_count;
static long corrupt_every;
static long bytes_sent;

/* As with a real board, bytes sent while the cable is out are lost. */
static void flush(void) {
  if (output < 0) {
    output = open(output_path, O_WRONLY | O_NOCTTY);
  }
  if (output >= 0 && pending_count > 0 && write(output, pending, pending_count) < 0) {
    close(output);
    output = -1;
  }
  pending_count = 0;
}

static void on_byte(avr_irq_t *irq, uint32_t value, void *unused) {
  (void)irq, (void)unused;
  int damaged = corrupt_every > 0 && ++bytes_sent % corrupt_every == 0;
  pending[pending_count++] = (uint8_t)(damaged ? value ^ 0x10 : value);
  if (pending_count == sizeof pending) {
    flush();
  }
}

static avr_cycle_count_t on_edge(avr_t *unused, avr_cycle_count_t when, void *param) {
  (void)unused;
  struct pin *pin = param;
  if (pin->edges_made == 0) {
    if (pin->period_cycles == 0) {
      pin->pulsing = 0;
      return 0;
    }
    pin->pulses_made++;
  }
  avr_raise_irq(pin->irq, (uint32_t)(pin->edges_made++ % 2));
  if (pin->edges_made < 2 * (1 + pin->ringing)) {
    return when + LOW_CYCLES;
  }
  pin->edges_made = 0;
  pin->pulse_cycle += pin->period_cycles;
  pin->pulsing = pin->period_cycles > 0;
  return pin->pulsing ? (avr_cycle_count_t)llround(pin->pulse_cycle) : 0;
}

static void start_pulses(struct pin *pin) {
  if (pin->period_cycles > 0 && !pin->pulsing) {
    pin->pulsing = 1;
    pin->edges_made = 0;
    pin->pulse_cycle = (double)avr->cycle + pin->period_cycles;
    avr_cycle_timer_register(avr, (avr_cycle_count_t)pin->period_cycles, on_edge, pin);
  }
}

/* simavr puts a pulled-up pin high at each write to its port, unless it is declared as held. */
static void hold_levels(void) {
  avr_ioport_external_t ports[] = {{.name = 'D'}, {.name = 'B'}};
  for (int i = 2; i < PINS; i++) {
    if (pins[i].level == 0) {
      ports[i / 8].mask |= (uint8_t)(1 << i % 8);
    }
  }
  avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL('D'), &ports[0]);
  avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL('B'), &ports[1]);
}

static void never_sleep(avr_t *unused, avr_cycle_count_t cycles) { (void)unused, (void)cycles; }

static void run(long ms, int real_time) {
  struct timespec due;
  clock_gettime(CLOCK_MONOTONIC, &due);
  avr_cycle_count_t end = avr->cycle;
  for (long done = 0; done < ms; done++) {
    end += CPU_HZ / 1000;
    while (avr->cycle < end) {
      int state = avr_run(avr);
      if (state == cpu_Done || state == cpu_Crashed) {
        fprintf(stderr, "The firmware has stopped.\n");
        exit(1);
      }
    }
    if (real_time) {
      due.tv_sec += (due.tv_nsec + 1000000) / 1000000000;
      due.tv_nsec = (due.tv_nsec + 1000000) % 1000000000;
      clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
      flush();
    }
  }
  flush();
}

static void reset(void) {
  avr_reset(avr);
  for (int i = 2; i < PINS; i++) {
    /* The reset has cleared the pin registers, and simavr passes on only a change. */
    pins[i].irq->flags |= IRQ_FLAG_INIT;
    avr_raise_irq(pins[i].irq, pins[i].level);
    pins[i].pulsing = 0;
    start_pulses(&pins[i]);
  }
}

static long obey(const char *word, long number, double value) {
  struct pin *pin = &pins[labs(number) % PINS];
  if (!strcmp(word, "pulses")) {
    pin->period_cycles = value > 0 ? CPU_HZ / value : 0;
    start_pulses(pin);
  } else if (!strcmp(word, "ringing")) {
    pin->ringing = (int)value;
  } else if (!strcmp(word, "level")) {
    pin->level = value != 0;
    hold_levels();
    avr_raise_irq(pin->irq, pin->level);
  } else if (!strcmp(word, "analog")) {
    avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, (int)number), (uint32_t)value);
  } else if (!strcmp(word, "corrupt")) {
    corrupt_every = number;
  } else if (!strcmp(word, "count")) {
    return pin->pulses_made;
  } else if (!strcmp(word, "reset")) {
    reset();
  } else if (!strcmp(word, "run") || !strcmp(word, "live")) {
    run(number, !strcmp(word, "live"));
  } else {
    fprintf(stderr, "Unknown command: %s\n", word);
    exit(2);
  }
  return 0;
}

int main(int argc, char **argv) {
  static elf_firmware_t firmware;
  if (argc != 3 || elf_read_firmware(argv[1], &firmware) != 0) {
    fprintf(stderr, "Usage: bench FIRMWARE.elf OUTPUT < commands\n");
    return 2;
  }
  output_path = argv[2];
  avr = avr_make_mcu_by_name("atmega328p");
  avr_init(avr);
  firmware.frequency = CPU_HZ;
  firmware.vcc = firmware.avcc = firmware.aref = 5000;
  avr_load_firmware(avr, &firmware);
  avr->sleep = never_sleep;

  uint32_t no_console = 0;
  avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_console);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), on_byte,
                          NULL);
  for (int i = 0; i < PINS; i++) {
    uint32_t port = i < 8 ? AVR_IOCTL_IOPORT_GETIRQ('D') : AVR_IOCTL_IOPORT_GETIRQ('B');
    pins[i] = (struct pin){.irq = avr_io_getirq(avr, port, i % 8), .level = 1};
  }

  char line[100];
  while (fgets(line, sizeof line, stdin)) {
    char word[16];
    long number = 0;
    double value = 0;
    if (sscanf(line, "%15s %ld %lf", word, &number, &value) >= 1) {
      printf("=%ld\n", obey(word, number, value));
      fflush(stdout);
    }
  }
  return 0;
}
