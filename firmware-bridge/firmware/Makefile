# make          builds build/firmware.hex for an Arduino Uno or Nano (ATmega328P, 16 MHz)
# make flash    writes it to the board on PORT; an old Nano bootloader needs FLASH_BAUD=57600
# make bench    also builds the simavr bench that the tests drive

FRAME_HZ ?= 100
BAUD ?= 115200
PORT ?= /dev/ttyUSB0
FLASH_BAUD ?= 115200
BUILD ?= build

WARNINGS = -Wall -Wextra -Wshadow -Wconversion -Werror
SOURCES = main.c clock.c pulses.c inputs.c frame.c

$(BUILD)/firmware.hex: $(BUILD)/firmware.elf
	avr-objcopy -O ihex -R .eeprom $< $@

# Always rebuilt, since FRAME_HZ or BAUD may differ from last time.
$(BUILD)/firmware.elf: always
	mkdir -p $(BUILD)
	avr-gcc -std=gnu11 -O2 -flto -mmcu=atmega328p $(WARNINGS) \
		-DF_CPU=16000000UL -DFRAME_HZ=$(FRAME_HZ)UL -DBAUD=$(BAUD)UL -o $@ $(SOURCES)

flash: $(BUILD)/firmware.hex
	avrdude -p atmega328p -c arduino -P $(PORT) -b $(FLASH_BAUD) -U flash:w:$<:i

bench: $(BUILD)/firmware.elf
	$(CC) -std=gnu11 -O1 $(WARNINGS) -o $(BUILD)/bench bench/bench.c -lsimavr -lm

clean:
	rm -rf $(BUILD)

.PHONY: always flash bench clean
