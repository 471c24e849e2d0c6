/* The host contract, for a library with Readline's interface. Include that library's headers first. */
#include <locale.h>
#include <stdlib.h>
#include <string.h>

static char **words;
static size_t word_count;

static const char *setting(const char *name, const char *fallback) {
  const char *value = getenv(name);
  return value ? value : fallback;
}

static void for_each_entry(const char *path, char terminator, void (*take)(const char *)) {
  FILE *file = path ? fopen(path, "r") : NULL;
  char *line = NULL;
  size_t capacity = 0;
  ssize_t length;
  if (!file) return;
  while ((length = getdelim(&line, &capacity, terminator, file)) > 0) {
    if (line[length - 1] == terminator) line[length - 1] = '\0';
    take(line);
  }
  free(line);
  fclose(file);
}

static void add_word(const char *word) {
  words = realloc(words, (word_count + 1) * sizeof *words);
  words[word_count++] = strdup(word);
}

static char *next_matching_word(const char *prefix, int state) {
  static size_t next;
  if (state == 0) next = 0;
  while (next < word_count) {
    const char *word = words[next++];
    if (strncmp(word, prefix, strlen(prefix)) == 0) return strdup(word);
  }
  return NULL;
}

/* add_history has a different type in each library. */
static void remember(const char *line) { add_history(line); }

static void record(const char *line) {
  const char *path = getenv("RLCONFORM_ACCEPTED");
  FILE *file = path ? fopen(path, "a") : NULL;
  if (!file) return;
  fwrite(line, 1, strlen(line) + 1, file);
  fclose(file);
}

static void set_up(void) {
  setlocale(LC_ALL, "");
  rl_readline_name = setting("RLCONFORM_APP", "other");
  if (getenv("RLCONFORM_WORDS")) {
    for_each_entry(getenv("RLCONFORM_WORDS"), '\n', add_word);
    rl_completion_entry_function = next_matching_word;
  }
  using_history();
  if (getenv("RLCONFORM_HISTORY_NUL")) for_each_entry(getenv("RLCONFORM_HISTORY_NUL"), '\0', remember);
  else for_each_entry(getenv("RLCONFORM_HISTORY"), '\n', remember);
}

static void read_lines(void) {
  char *line;
  while ((line = readline(setting("RLCONFORM_PROMPT", "> ")))) {
    record(line);
    if (*line) add_history(line);
    free(line);
  }
}
