/* A host that only echoes, rubs out and accepts. It drops every other control key and escape sequence. */
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>

enum { END_OF_FILE = 4, ESC = 27, DEL = 127 };

static char line[1 << 16];
static size_t length;

static void skip_escape_sequence(void) {
  int key = getchar();
  if (key != '[' && key != 'O') return;
  do key = getchar();
  while (key != EOF && key < '@');
}

static int is_continuation_byte(char byte) { return (byte & 0xc0) == 0x80; }

static void rub_out(void) {
  if (length == 0) return;
  do length--;
  while (length > 0 && is_continuation_byte(line[length]));
  fputs("\b \b", stdout);
}

static void accept_line(void) {
  FILE *accepted = fopen(getenv("RLCONFORM_ACCEPTED"), "a");
  line[length] = '\0';
  fwrite(line, 1, length + 1, accepted);
  fclose(accepted);
  length = 0;
  printf("\n%s", getenv("RLCONFORM_PROMPT"));
}

int main(void) {
  struct termios cooked, raw;
  tcgetattr(0, &cooked);
  raw = cooked;
  raw.c_lflag &= ~(ICANON | ECHO | IEXTEN);
  raw.c_iflag &= ~IXON;
  tcsetattr(0, TCSANOW, &raw);
  setvbuf(stdout, NULL, _IONBF, 0);
  fputs(getenv("RLCONFORM_PROMPT"), stdout);
  for (int key; (key = getchar()) != EOF;) {
    if (key == END_OF_FILE && length == 0) break;
    if (key == ESC) skip_escape_sequence();
    else if (key == DEL || key == '\b') rub_out();
    else if (key == '\n') accept_line();
    else if (key >= ' ' && length < sizeof line - 1) putchar(line[length++] = key);
  }
  tcsetattr(0, TCSANOW, &cooked);
  return 0;
}
