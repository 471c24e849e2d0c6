# Reline behind the host contract. It reads the init file, which also puts it in vi mode.
# It naps for 1 ms before each prompt with the terminal in line mode, and looks for a new size every 100 ms, when it can
# lose a key. Hence `idleMs` and `resizeDelayMs` in target.json, which make that rare but cannot rule it out.
require_relative "warm"

if ENV["RLCONFORM_WARM"]
  fork_for_each_scenario { require "reline" }
else
  require "reline"
end

def entries_of(variable, ending = "\n")
  ENV[variable] && File.readlines(ENV[variable], ending, chomp: true)
end

def files_beside(word)
  folder = word[%r{.*/}m]
  Dir.children(folder || ".").sort.map { |name| "#{folder}#{name}" }
rescue SystemCallError
  []
end

words = entries_of("RLCONFORM_WORDS")
Reline.completion_proc = ->(word) { (words || files_beside(word)).select { |candidate| candidate.start_with?(word) } }
Reline.completion_append_character = " "
history = entries_of("RLCONFORM_HISTORY_NUL", "\0") || entries_of("RLCONFORM_HISTORY")
history&.each { |entry| Reline::HISTORY << entry }

if ENV["RLCONFORM_TEXT"]
  Reline.pre_input_hook = lambda do
    Reline.insert_text(ENV["RLCONFORM_TEXT"])
    Reline.pre_input_hook = nil
  end
end

begin
  while (line = Reline.readline(ENV.fetch("RLCONFORM_PROMPT", "> ")))
    File.write(ENV["RLCONFORM_ACCEPTED"], "#{line}\0", mode: "ab") if ENV["RLCONFORM_ACCEPTED"]
    Reline::HISTORY << line unless line.empty?
  end
rescue Interrupt
  trap("INT", "SYSTEM_DEFAULT")
  Process.kill("INT", Process.pid)
end
