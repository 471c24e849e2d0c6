// A host: the loop around the editor under test. It prints nothing of its own and never helps the editor.
// Include your editor in place of the stand-in, and call its functions below. INPUTRC names its init file.
#include <clocale>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

#include "stand-in.hpp"

static std::vector<std::string> lines_of(const char *path) {
  std::vector<std::string> lines;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) lines.push_back(line);
  return lines;
}

// The words in the file RLCONFORM_WORDS, or without that the names of files, that start with this word.
static std::vector<std::string> complete(const std::string &word) {
  std::vector<std::string> candidates, matches;
  if (const char *words = std::getenv("RLCONFORM_WORDS")) candidates = lines_of(words);
  else for (const auto &entry : std::filesystem::directory_iterator(".")) candidates.push_back(entry.path().filename());
  for (const auto &candidate : candidates) if (candidate.rfind(word, 0) == 0) matches.push_back(candidate);
  return matches;
}

int main() {
  std::setlocale(LC_ALL, "");
  // Bytes 1 and 2 bracket the invisible parts of the prompt.
  const char *prompt = std::getenv("RLCONFORM_PROMPT");
  const char *history = std::getenv("RLCONFORM_HISTORY");
  const char *accepted_path = std::getenv("RLCONFORM_ACCEPTED");
  if (!prompt || !history || !accepted_path) {
    std::cerr << "start this program with rlconform\n";
    return 2;
  }

  Editor editor(complete);
  for (const auto &entry : lines_of(history)) editor.add_history(entry);
  std::ofstream accepted(accepted_path, std::ios::app);
  while (auto line = editor.read_line(prompt)) {
    accepted << *line << '\0' << std::flush;
    if (!line->empty()) editor.add_history(*line);
  }
}
