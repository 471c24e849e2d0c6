// Just enough of an editor for the sample feature, so that the set-up runs at once. Delete it when yours is in.
#include <termios.h>

#include <functional>
#include <iostream>
#include <optional>
#include <string>
#include <vector>

class Editor {
 public:
  using Completer = std::function<std::vector<std::string>(const std::string &)>;

  explicit Editor(Completer complete) : complete(complete) {}

  void add_history(const std::string &line) { history.push_back(line); }

  // Gives nothing at the end of input.
  std::optional<std::string> read_line(const std::string &prompt) {
    termios usual, raw;
    tcgetattr(0, &usual);
    raw = usual;
    raw.c_lflag &= ~(ICANON | ECHO);
    tcsetattr(0, TCSANOW, &raw);
    auto line = edit(prompt);
    std::cout << std::endl;
    tcsetattr(0, TCSANOW, &usual);
    return line;
  }

 private:
  Completer complete;
  std::vector<std::string> history;

  std::optional<std::string> edit(const std::string &prompt) {
    std::string line;
    for (size_t place = history.size();;) {
      std::cout << '\r' << prompt << line << "\033[K" << std::flush;
      int key = std::cin.get();
      if (key == EOF || (key == 4 && line.empty())) return std::nullopt;  // C-d
      if (key == '\n') return line;
      if (key == 23) {  // C-w
        line.erase(line.find_last_of(' ', line.find_last_not_of(' ')) + 1);
      } else if (key == '\t') {
        size_t start = line.find_last_of(' ') + 1;
        auto matches = complete(line.substr(start));
        if (matches.size() == 1) line = line.substr(0, start) + matches[0];
      } else if (key == 27) {  // Up is ESC [ A
        if (std::cin.get() == '[' && std::cin.get() == 'A' && place > 0) line = history[--place];
      } else if (key >= ' ' && key != 127) {
        line += static_cast<char>(key);
      }
    }
  }
};
