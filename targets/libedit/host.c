/* BSD Editline behind the host contract. */
#include <stdio.h>

#include <editline/readline.h>

#include "../gnu/contract.h"

int main(void) {
  set_up();
  if (strcmp(setting("RLCONFORM_MODE", ""), "vi") == 0) {
    /* These are editrc commands. The first resets every key, TAB included. */
    rl_parse_and_bind("bind -v");
    rl_parse_and_bind("bind ^I rl_complete");
  }
  read_lines();
  return 0;
}
