# Runs a command as the terminal's foreground job, as a shell does, but prints nothing:
#   perl job-shell.pl resume|hold STATE-FILE COMMAND...
# A stopped job is resumed at once, or held until this process gets SIGUSR1. The file says "PID running" or
# "PID stopped". This process ends in the same way as the job.
use strict;
use POSIX qw(:signal_h :sys_wait_h tcsetpgrp TCSANOW);

my ($on_stop, $state_file, @command) = @ARGV;
delete $ENV{PERL_BADLANG};
my $shell_settings = POSIX::Termios->new;
$shell_settings->getattr(0);

# SIGTTOU would stop a process that changes the terminal from the background.
my $no_signals = POSIX::SigSet->new;
sigprocmask(SIG_BLOCK, POSIX::SigSet->new(SIGCHLD, SIGUSR1, SIGTTOU));

my $job = fork // die "cannot fork: $!\n";
if ($job == 0) {
  setpgrp;
  tcsetpgrp(0, $$);
  report($$, "running");
  sigprocmask(SIG_SETMASK, $no_signals);
  exec { $command[0] } @command or print STDERR "$command[0]: $!\n";
  POSIX::_exit(127);
}

my $is_asked_to_resume;
$SIG{USR1} = sub { $is_asked_to_resume = 1 };
$SIG{CHLD} = sub { };
while (1) {
  if (waitpid($job, WNOHANG | WUNTRACED) == $job) {
    my $status = ${^CHILD_ERROR_NATIVE};
    end_like($status) unless WIFSTOPPED($status);
    $on_stop eq "hold" ? hold() : resume();
  } elsif ($is_asked_to_resume) {
    $is_asked_to_resume = 0;
    resume();
  } else {
    sigsuspend($no_signals);
  }
}

sub report {
  open my $file, ">", "$state_file.new" or POSIX::_exit(126);
  print $file "@_";
  close $file;
  rename "$state_file.new", $state_file;
}

# The terminal's settings stay as the job left them, so that a scenario can judge them.
sub hold {
  tcsetpgrp(0, $$);
  report($job, "stopped");
}

# As after `fg`, the job finds the terminal with the shell's settings.
sub resume {
  $shell_settings->setattr(0, TCSANOW);
  tcsetpgrp(0, $job);
  report($job, "running");
  kill "CONT", -$job;
}

sub end_like {
  my ($status) = @_;
  POSIX::_exit(WEXITSTATUS($status)) if WIFEXITED($status);
  sigaction(WTERMSIG($status), POSIX::SigAction->new("DEFAULT"));
  sigprocmask(SIG_SETMASK, $no_signals);
  kill WTERMSIG($status), $$;
  POSIX::_exit(126);
}
