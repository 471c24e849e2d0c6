/*
 * A terminal's settings as a text of numbers, which `settingNumbers` in launch.ts writes: whether echo is on, whether
 * flow control is, and the special characters.
 */
#include <stdlib.h>
#include <termios.h>

/* In the order of SPECIAL_KEYS in launch.ts. */
static const int special_slots[] = {VERASE, VKILL, VWERASE, VLNEXT, VEOF, VINTR, VQUIT, VSUSP};

/* The same settings as node-pty and stty give a program that is started without a C compiler. */
static int pin_settings(int terminal, char *numbers) {
  struct termios settings;
  if (tcgetattr(terminal, &settings) < 0) return -1;
  tcflag_t echo = strtol(numbers, &numbers, 10) ? ECHO : 0;
  tcflag_t flow_control = strtol(numbers, &numbers, 10) ? IXON : IXANY;
  settings.c_iflag = ICRNL | flow_control | IMAXBEL | BRKINT | IUTF8;
  settings.c_oflag = OPOST | ONLCR;
  settings.c_cflag |= HUPCL;
  settings.c_lflag = ICANON | ISIG | IEXTEN | echo | ECHOE | ECHOK | ECHOKE | ECHOCTL;
  settings.c_cc[VEOL] = settings.c_cc[VEOL2] = 0xff;
  for (size_t i = 0; i < sizeof special_slots / sizeof *special_slots; i++)
    settings.c_cc[special_slots[i]] = strtol(numbers, &numbers, 10);
  return tcsetattr(terminal, TCSANOW, &settings);
}
