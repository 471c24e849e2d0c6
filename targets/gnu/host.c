/* GNU Readline behind the host contract. */
#include <stdio.h>

#include <readline/history.h>
#include <readline/readline.h>

#include "contract.h"

static int insert_starting_text(void) {
  rl_insert_text(getenv("RLCONFORM_TEXT"));
  rl_startup_hook = NULL;
  return 0;
}

int main(int argc, char **argv) {
  if (argc > 1 && strcmp(argv[1], "--version") == 0) {
    /* macOS ships libedit under Readline's name. */
    if (!rl_gnu_readline_p) return fprintf(stderr, "this library is %s, not GNU Readline\n", rl_library_version), 1;
    return puts(rl_library_version), 0;
  }
  set_up();
  if (getenv("RLCONFORM_TEXT")) rl_startup_hook = insert_starting_text;
  read_lines();
  return 0;
}
