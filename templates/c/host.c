// A host: the loop around the editor under test. It prints nothing of its own and never helps the editor.
// Include your editor in place of the stand-in, and call its functions below. INPUTRC names its init file.
#include <dirent.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "stand-in.h"

static FILE *open_named_by(const char *variable, const char *mode) {
  const char *path = getenv(variable);
  FILE *file = path ? fopen(path, mode) : NULL;
  if (file) return file;
  fprintf(stderr, "%s must name a file; start this program with rlconform\n", variable);
  exit(2);
}

// Offers the words in the file RLCONFORM_WORDS, or without that the names of files, that start with this word.
static void complete(const char *word) {
  if (getenv("RLCONFORM_WORDS")) {
    FILE *words = open_named_by("RLCONFORM_WORDS", "r");
    for (char candidate[1024]; fgets(candidate, sizeof candidate, words);) {
      candidate[strcspn(candidate, "\n")] = '\0';
      if (strncmp(candidate, word, strlen(word)) == 0) editor_add_match(candidate);
    }
    fclose(words);
    return;
  }
  DIR *folder = opendir(".");
  for (struct dirent *entry; folder && (entry = readdir(folder));) {
    const char *name = entry->d_name;
    if (strcmp(name, ".") && strcmp(name, "..") && strncmp(name, word, strlen(word)) == 0) editor_add_match(name);
  }
  if (folder) closedir(folder);
}

int main(void) {
  setlocale(LC_ALL, "");
  FILE *history = open_named_by("RLCONFORM_HISTORY", "r");
  FILE *accepted = open_named_by("RLCONFORM_ACCEPTED", "a");
  // Bytes 1 and 2 bracket the invisible parts of the prompt.
  const char *prompt = getenv("RLCONFORM_PROMPT");

  char *line = NULL;
  for (size_t size = 0; getline(&line, &size, history) > 0;) {
    line[strcspn(line, "\n")] = '\0';
    editor_add_history(line);
  }
  free(line);

  while ((line = editor_read_line(prompt ? prompt : "> ", complete))) {
    fwrite(line, 1, strlen(line) + 1, accepted);
    fflush(accepted);
    if (*line) editor_add_history(line);
    free(line);
  }
  return 0;
}
