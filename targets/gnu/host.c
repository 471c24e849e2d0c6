/* GNU Readline behind the host contract. */
#include <stdio.h>

#include <readline/history.h>
#include <readline/readline.h>

#include "contract.h"

int main(int argc, char **argv) {
  if (argc > 1 && strcmp(argv[1], "--version") == 0) {
    /* macOS ships libedit under Readline's name. */
    if (!rl_gnu_readline_p) return fprintf(stderr, "this library is %s, not GNU Readline\n", rl_library_version), 1;
    return puts(rl_library_version), 0;
  }
  set_up();
  read_lines();
  return 0;
}
