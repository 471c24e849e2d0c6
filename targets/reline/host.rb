# Reline behind the host contract. It reads the init file, which also puts it in vi mode.
require_relative "warm"

if ENV["RLCONFORM_WARM"]
  fork_for_each_scenario { require "reline" }
else
  require "reline"
end

def lines_of(variable)
  ENV[variable] && File.readlines(ENV[variable], chomp: true)
end

def files_beside(word)
  folder = word[%r{.*/}m]
  Dir.children(folder || ".").sort.map { |name| "#{folder}#{name}" }
rescue SystemCallError
  []
end

words = lines_of("RLCONFORM_WORDS")
Reline.completion_proc = ->(word) { (words || files_beside(word)).select { |candidate| candidate.start_with?(word) } }
Reline.completion_append_character = " "
lines_of("RLCONFORM_HISTORY")&.each { |entry| Reline::HISTORY << entry }

begin
  while (line = Reline.readline(ENV.fetch("RLCONFORM_PROMPT", "> ")))
    File.write(ENV["RLCONFORM_ACCEPTED"], "#{line}\0", mode: "ab") if ENV["RLCONFORM_ACCEPTED"]
    Reline::HISTORY << line unless line.empty?
  end
rescue Interrupt
  trap("INT", "SYSTEM_DEFAULT")
  Process.kill("INT", Process.pid)
end
