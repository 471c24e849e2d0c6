# The warm part of the host contract: docs/targets.md.

# Not a File: a stream that is reopened takes the other's class, and Reline does not measure characters on a File.
def open_terminal(path, flags = 0)
  IO.new(IO.sysopen(path, File::RDWR | flags))
end

# Runs the block once, and then returns only in a child, which has a scenario's terminal, folder and environment.
def fork_for_each_scenario
  answers = $stdout.dup
  answers.sync = true
  # As it loads, Reline asks whether its output is a terminal.
  $stdout.reopen(open_terminal("/dev/ptmx", File::NOCTTY))
  yield
  requests = $stdin.dup.binmode
  while (request = requests.gets("\0\0"))
    terminal, folder, *variables = request.split("\0")
    unless (child = fork)
      Process.setsid
      slave = open_terminal(terminal)
      [$stdin, $stdout, $stderr].each { |standard| standard.reopen(slave) }
      answers.puts Process.pid
      [slave, requests, answers].each(&:close)
      Dir.chdir(folder)
      ENV.replace(variables.to_h { |variable| variable.split("=", 2) })
      return
    end
    status = Process.wait2(child).last
    answers.puts status.exitstatus || -status.termsig
  end
  exit
end
