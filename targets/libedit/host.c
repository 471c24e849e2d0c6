/* BSD Editline behind the host contract. */
#include <stdio.h>

#include <editline/readline.h>

#include "../gnu/contract.h"
#include "bindings.h"

int main(void) {
  set_up();
  if (starts_in_vi_mode()) {
    /* These are editrc commands. The first resets every key, TAB included. */
    rl_parse_and_bind("bind -v");
    rl_parse_and_bind("bind ^I rl_complete");
  }
  for_each_entry(getenv("RLCONFORM_BINDINGS"), '\n', bind_keys);
  read_lines();
  return 0;
}
