# The warm part of the host contract: docs/warm-hosts.md.

# Runs the block once, and then returns only in a child, which has a scenario's terminal, folder and environment.
def fork_for_each_scenario
  answers = $stdout.dup
  answers.sync = true
  # As it loads, Reline asks whether its output is a terminal.
  $stdout.reopen(File.open("/dev/ptmx", File::WRONLY | File::NOCTTY))
  yield
  requests = $stdin.dup.binmode
  while (request = requests.gets("\0\0"))
    terminal, folder, *variables = request.split("\0")
    unless (child = fork)
      Process.setsid
      File.open(terminal, "r+") { |file| [$stdin, $stdout, $stderr].each { |standard| standard.reopen(file) } }
      answers.puts Process.pid
      [requests, answers].each(&:close)
      Dir.chdir(folder)
      ENV.replace(variables.to_h { |variable| variable.split("=", 2) })
      return
    end
    status = Process.wait2(child).last
    answers.puts status.exitstatus || -status.termsig
  end
  exit
end
