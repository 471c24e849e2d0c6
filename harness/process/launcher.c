/*
 * Starts programs on pseudo-terminals for the harness. Forking a process as large as Node costs more than a scenario.
 *
 * A request on standard input is its length in ten digits, then fields that each end in NUL: the terminal's path, the
 * working folder, the settings, "half" or "all" for the cores that the program may use, the number of words in the
 * command, those words, and the environment.
 * The replies are lines: "started PID" for each request in turn, and later "exited PID STATUS SIGNAL".
 */
#define _GNU_SOURCE
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/wait.h>
#include <unistd.h>

#include "settings.h"

enum { TERMINAL, FOLDER, SETTINGS, CORES, WORD_COUNT, COMMAND };

/* The launcher moves to the cores itself, so that its programs are born there. They are chosen from the harness's. */
static void use_cores(int only_half) {
  static int has_only_half;
  cpu_set_t cores;
  if (only_half == has_only_half || sched_getaffinity(getppid(), sizeof cores, &cores) < 0) return;
  int kept = only_half ? (CPU_COUNT(&cores) + 1) / 2 : CPU_COUNT(&cores);
  for (int core = CPU_SETSIZE - 1; CPU_COUNT(&cores) > kept; core--) CPU_CLR(core, &cores);
  if (sched_setaffinity(0, sizeof cores, &cores) == 0) has_only_half = only_half;
}

/* Runs between vfork and exec, so it changes no memory of the launcher's. */
static _Noreturn void become(char **fields, char **command, char **environment) {
  sigset_t none;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  setsid();
  /* The first terminal that a session leader opens becomes its controlling terminal. */
  int terminal = open(fields[TERMINAL], O_RDWR | O_CLOEXEC);
  if (terminal < 0) _exit(126);
  for (int standard = 0; standard < 3; standard++) dup2(terminal, standard);
  if (pin_settings(0, fields[SETTINGS]) == 0 && chdir(fields[FOLDER]) == 0) execvpe(command[0], command, environment);
  perror(command[0]);
  _exit(127);
}

/* The end of the input means that the harness has gone. The programs die with the launcher. */
static char *read_exactly(size_t length) {
  char *bytes = calloc(length + 1, 1);
  for (size_t done = 0; done < length;) {
    ssize_t more = read(0, bytes + done, length - done);
    if (more <= 0) exit(0);
    done += more;
  }
  return bytes;
}

static void serve_request(void) {
  char *digits = read_exactly(10);
  size_t length = strtoul(digits, NULL, 10);
  char *request = read_exactly(length);
  size_t count = 0;
  for (size_t at = 0; at < length; at++) count += request[at] == '\0';
  char **fields = calloc(count + 1, sizeof *fields);
  for (size_t i = 0, at = 0; i < count; at += strlen(fields[i++]) + 1) fields[i] = request + at;
  int word_count = atoi(fields[WORD_COUNT]);
  char **command = memcpy(calloc(word_count + 1, sizeof *fields), fields + COMMAND, word_count * sizeof *fields);

  use_cores(strcmp(fields[CORES], "half") == 0);
  pid_t pid = vfork();
  if (pid == 0) become(fields, command, fields + COMMAND + word_count);
  dprintf(1, "started %d\n", pid);
  free(command);
  free(fields);
  free(digits);
  free(request);
}

static void report_exits(int signals) {
  struct signalfd_siginfo ignored;
  int status;
  pid_t pid;
  if (read(signals, &ignored, sizeof ignored) < 0) return;
  while ((pid = waitpid(-1, &status, WNOHANG)) > 0)
    dprintf(1, "exited %d %d %d\n", pid, WIFEXITED(status) ? WEXITSTATUS(status) : 0,
            WIFSIGNALED(status) ? WTERMSIG(status) : 0);
}

int main(void) {
  sigset_t child_exits;
  /* node-pty's descriptors are inherited by every child. */
  for (int descriptor = 3; descriptor < 1024; descriptor++) close(descriptor);
  sigemptyset(&child_exits);
  sigaddset(&child_exits, SIGCHLD);
  sigprocmask(SIG_BLOCK, &child_exits, NULL);
  struct pollfd sources[] = {{0, POLLIN, 0}, {signalfd(-1, &child_exits, SFD_CLOEXEC), POLLIN, 0}};
  for (;;) {
    if (poll(sources, 2, -1) < 0) continue;
    if (sources[1].revents) report_exits(sources[1].fd);
    if (sources[0].revents) serve_request();
  }
}
