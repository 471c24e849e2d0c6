// Just enough of an editor for the sample feature, so that the set-up runs at once. Delete it when yours is in.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>

static char **entries;
static size_t entry_count;

static void editor_add_history(const char *line) {
  entries = realloc(entries, (entry_count + 1) * sizeof *entries);
  entries[entry_count++] = strdup(line);
}

static char match[1024];
static size_t match_count;

static void editor_add_match(const char *text) {
  snprintf(match, sizeof match, "%s", text);
  match_count++;
}

// Gives a line to be freed, or NULL at the end of input.
static char *editor_read_line(const char *prompt, void (*complete)(const char *word)) {
  struct termios usual, raw;
  tcgetattr(0, &usual);
  raw = usual;
  raw.c_lflag &= ~(ICANON | ECHO);
  tcsetattr(0, TCSANOW, &raw);

  char line[4096] = "";
  size_t place = entry_count;
  int key;
  for (;;) {
    printf("\r%s%s\033[K", prompt, line);
    fflush(stdout);
    size_t end = strlen(line);
    key = getchar();
    if (key == 4 && end == 0) key = EOF;  // C-d
    if (key == '\n' || key == EOF) break;
    if (key == 23) {  // C-w
      while (end > 0 && line[end - 1] == ' ') line[--end] = '\0';
      while (end > 0 && line[end - 1] != ' ') line[--end] = '\0';
    } else if (key == '\t') {
      while (end > 0 && line[end - 1] != ' ') end--;
      match_count = 0;
      complete(line + end);
      if (match_count == 1) snprintf(line + end, sizeof line - end, "%s", match);
    } else if (key == 27) {  // Up is ESC [ A
      if (getchar() == '[' && getchar() == 'A' && place > 0) snprintf(line, sizeof line, "%s", entries[--place]);
    } else if (key >= ' ' && key != 127 && end + 1 < sizeof line) {
      line[end] = (char)key;
      line[end + 1] = '\0';
    }
  }
  putchar('\n');
  tcsetattr(0, TCSANOW, &usual);
  return key == EOF ? NULL : strdup(line);
}
