# Starts programs on the harness's terminals, one after another. Forking Node would cost more than a scenario.
#
# It speaks as a warm host does (docs/targets.md): a request names a terminal, a folder and variables, and the
# replies are a process id and then how that process ended. A request has further fields, which start with "=":
#   =stty=WORD             an argument of stty, for the terminal's settings
#   =command=WORD          a word of the command; with none, the terminal is only set up
#   =on-stop=resume|hold   runs the command as a shell's foreground job. A stopped job is resumed at once, or held
#                          until the shell gets SIGUSR1. The replies "running GROUP" and "stopped GROUP" tell of it.
use strict;
use POSIX qw(:signal_h :sys_wait_h :fcntl_h dup2 setsid setpgid tcsetpgrp TCSANOW);

close_inherited_files();
umask 022;
open my $replies, ">&", STDOUT or die "cannot reply: $!\n";
my %known_settings;

while (my $request = read_request()) {
  set_up_terminal($request);
  if (!$request->{command}) {
    reply($$, 0);
    next;
  }
  my $leader = fork // die "cannot fork: $!\n";
  lead_session($request) if $leader == 0;
  waitpid $leader, 0;
  my $status = ${^CHILD_ERROR_NATIVE};
  reply(WIFEXITED($status) ? WEXITSTATUS($status) : -WTERMSIG($status));
}

sub close_inherited_files {
  opendir my $listing, "/dev/fd" or return;
  my @descriptors = grep { /^\d+$/ && $_ > 2 } readdir $listing;
  closedir $listing;
  POSIX::close($_) for @descriptors;
}

sub read_request {
  local $/ = "\0";
  my @fields;
  while (defined(my $field = <STDIN>)) {
    chomp $field;
    return parse_request(@fields) if $field eq "";
    push @fields, $field;
  }
  return;
}

sub parse_request {
  my ($terminal, $folder, @fields) = @_;
  my %request = (terminal => $terminal, folder => $folder, variables => []);
  for (@fields) {
    if (/^=([\w-]+)=(.*)/s) { push @{ $request{$1} }, $2 }
    else { push @{ $request{variables} }, split /=/, $_, 2 }
  }
  return \%request;
}

sub reply {
  syswrite $replies, join "", map { "$_\n" } @_;
}

# Perl has no names for some of the settings. So stty makes them the first time, and later terminals get a copy.
sub set_up_terminal {
  my ($request) = @_;
  my $terminal = POSIX::open($request->{terminal}, O_RDWR | O_NOCTTY) // die "$request->{terminal}: $!\n";
  my $settings = $known_settings{"@{ $request->{stty} }"} //= settings_from_stty($terminal, @{ $request->{stty} });
  $settings->setattr($terminal, TCSANOW) // die "cannot set up $request->{terminal}: $!\n";
  POSIX::close($terminal);
}

sub settings_from_stty {
  my ($terminal, @arguments) = @_;
  my $stty = fork // die "cannot fork: $!\n";
  if ($stty == 0) {
    dup2($terminal, 0);
    exec "/bin/sh", "-c", 'command -p stty "$@"', "sh", @arguments or POSIX::_exit(127);
  }
  waitpid $stty, 0;
  die "stty failed\n" if $?;
  return settings_of($terminal);
}

sub settings_of {
  my $settings = POSIX::Termios->new;
  $settings->getattr(shift);
  return $settings;
}

# The first terminal that a session's leader opens becomes its controlling terminal. This does not return.
sub lead_session {
  my ($request) = @_;
  setsid;
  my $terminal = POSIX::open($request->{terminal}, O_RDWR) // POSIX::_exit(126);
  dup2($terminal, $_) for 0 .. 2;
  POSIX::close($terminal);
  run_as_job($request) if $request->{"on-stop"};
  reply($$);
  become_command($request);
}

sub become_command {
  my ($request) = @_;
  my @command = @{ $request->{command} };
  %ENV = @{ $request->{variables} };
  chdir $request->{folder} and exec { $command[0] } @command;
  print STDERR "$command[0]: $!\n";
  POSIX::_exit(127);
}

# The system ignores a stop unless the process has a parent like a shell, which could continue it. This does not return.
sub run_as_job {
  my ($request) = @_;
  my $first_settings = settings_of(0);
  my $no_signals = POSIX::SigSet->new;
  # SIGTTOU would stop a process that changes the terminal from the background.
  sigprocmask(SIG_BLOCK, POSIX::SigSet->new(SIGCHLD, SIGUSR1, SIGTTOU));

  my $job = fork // POSIX::_exit(126);
  if ($job == 0) {
    setpgid(0, 0);
    tcsetpgrp(0, $$);
    reply("running $$", getppid);
    sigprocmask(SIG_SETMASK, $no_signals);
    become_command($request);
  }

  my $is_asked_to_resume;
  $SIG{USR1} = sub { $is_asked_to_resume = 1 };
  $SIG{CHLD} = sub { };
  while (1) {
    if (waitpid($job, WNOHANG | WUNTRACED) == $job) {
      my $status = ${^CHILD_ERROR_NATIVE};
      end_like($status) unless WIFSTOPPED($status);
      $request->{"on-stop"}[0] eq "hold" ? hold($job) : resume($job, $first_settings);
    } elsif ($is_asked_to_resume) {
      $is_asked_to_resume = 0;
      resume($job, $first_settings);
    } else {
      sigsuspend($no_signals);
    }
  }
}

# The terminal's settings stay as the job left them, so that a scenario can judge them.
sub hold {
  my ($job) = @_;
  tcsetpgrp(0, $$);
  reply("stopped $job");
}

# As after `fg`, the job finds the terminal with the shell's settings.
sub resume {
  my ($job, $settings) = @_;
  $settings->setattr(0, TCSANOW);
  tcsetpgrp(0, $job);
  reply("running $job");
  kill "CONT", -$job;
}

sub end_like {
  my ($status) = @_;
  POSIX::_exit(WEXITSTATUS($status)) if WIFEXITED($status);
  sigaction(WTERMSIG($status), POSIX::SigAction->new("DEFAULT"));
  sigprocmask(SIG_SETMASK, POSIX::SigSet->new);
  kill WTERMSIG($status), $$;
  POSIX::_exit(126);
}
