/* A host that only echoes, rubs out and accepts. Its argument says whether it "ignores", "rings" at or "types" any
   other key. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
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

static void insert(int key) {
  if (length == sizeof line - 1) return;
  line[length++] = key;
  if (key < ' ' && key != '\t') printf("^%c", key + '@');
  else putchar(key);
}

/* Typing drops the ESC, so M-3 gives "3". */
static void lack(int key, const char *habit) {
  if (strcmp(habit, "types") == 0) {
    if (key != ESC) insert(key);
    return;
  }
  if (key == ESC) skip_escape_sequence();
  if (strcmp(habit, "rings") == 0) putchar('\a');
}

int main(int argc, char **argv) {
  const char *habit = argc > 1 ? argv[1] : "ignores";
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
    if (key == DEL || key == '\b') rub_out();
    else if (key == '\n') accept_line();
    else if (key >= ' ') insert(key);
    else lack(key, habit);
  }
  tcsetattr(0, TCSANOW, &cooked);
  return 0;
}
