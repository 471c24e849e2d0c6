import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.completer.FileNameCompleter;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** JLine behind the host contract. */
public final class Host {
  private static final int SIGINT = 2;
  private static final int SIGQUIT = 3;

  private final Map<String, String> environment;
  private final Path folder;

  Host(Map<String, String> environment, Path folder) {
    this.environment = environment;
    this.folder = folder;
  }

  public static void main(String[] arguments) throws IOException {
    // Otherwise Java answers it with a list of its threads.
    Warm.restoreDefault(SIGQUIT);
    if (System.getenv("RLCONFORM_WARM") != null) {
      Warm.serve();
    } else if (new Host(System.getenv(), Path.of("").toAbsolutePath()).readLines() == -SIGINT) {
      Warm.dieOf(SIGINT);
    }
  }

  /** Returns the status to end with: a negative one is a signal. */
  int readLines() throws IOException {
    // JLine marks invisible text with %{ and %}.
    String prompt = environment.getOrDefault("RLCONFORM_PROMPT", "> ");
    prompt = prompt.replace("%", "%%").replace("\1", "%{").replace("\2", "%}");
    try (Terminal terminal = TerminalBuilder.builder().system(true).jna(true).jansi(false).exec(false).dumb(false).build()) {
      LineReader reader = readerOn(terminal);
      record(reader.readLine(prompt, null, environment.get("RLCONFORM_TEXT")));
      while (true) record(reader.readLine(prompt));
    } catch (EndOfFileException end) {
      return 0;
    } catch (UserInterruptException interrupt) {
      return -SIGINT;
    }
  }

  private LineReader readerOn(Terminal terminal) throws IOException {
    LineReaderBuilder builder = LineReaderBuilder.builder().terminal(terminal).completer(completer());
    // This is LineReader.INPUT_RC_FILE_NAME, which Debian's release lacks.
    if (environment.containsKey("INPUTRC")) builder.variable("input-rc-file-name", environment.get("INPUTRC"));
    LineReader reader = builder.build();
    reader.setOpt(Option.DISABLE_EVENT_EXPANSION);
    reader.setOpt(Option.COMPLETE_IN_WORD);
    reader.unsetOpt(Option.HISTORY_IGNORE_DUPS);
    reader.unsetOpt(Option.HISTORY_IGNORE_SPACE);
    reader.unsetOpt(Option.HISTORY_REDUCE_BLANKS);
    reader.unsetOpt(Option.INSERT_TAB);
    reader.setVariable(LineReader.BELL_STYLE, "audible");
    reader.setVariable(LineReader.AMBIGUOUS_BINDING, 20);
    // By default each further line starts with "> ", which looks like the prompt of a new one.
    reader.setVariable(LineReader.SECONDARY_PROMPT_PATTERN, "");
    // This is the only way to stop the cursor from resting on a matching bracket for half a second.
    for (String keymap : List.of(LineReader.EMACS, LineReader.VIINS)) {
      reader.getKeyMaps().get(keymap).bind(new Reference(LineReader.SELF_INSERT), ")", "]", "}");
    }
    if ("vi".equals(environment.get("RLCONFORM_MODE"))) {
      reader.getKeyMaps().put(LineReader.MAIN, reader.getKeyMaps().get(LineReader.VIINS));
    }
    for (String binding : entriesOf("RLCONFORM_BINDINGS", "\n")) Bindings.bind(reader, binding);
    boolean hasLongEntries = environment.containsKey("RLCONFORM_HISTORY_NUL");
    List<String> history = hasLongEntries ? entriesOf("RLCONFORM_HISTORY_NUL", "\0") : entriesOf("RLCONFORM_HISTORY", "\n");
    history.forEach(reader.getHistory()::add);
    return reader;
  }

  private Completer completer() throws IOException {
    if (environment.containsKey("RLCONFORM_WORDS")) return new StringsCompleter(entriesOf("RLCONFORM_WORDS", "\n"));
    // Java cannot change its folder or its home.
    return new FileNameCompleter() {
      @Override
      protected Path getUserDir() {
        return folder;
      }

      @Override
      protected Path getUserHome() {
        return Path.of(environment.get("HOME"));
      }
    };
  }

  private List<String> entriesOf(String variable, String end) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of(environment.getOrDefault(variable, "/dev/null")));
    String[] parts = new String(bytes, StandardCharsets.UTF_8).split(end, -1);
    return Arrays.asList(parts).subList(0, parts.length - 1);
  }

  private void record(String line) throws IOException {
    Path file = Path.of(environment.getOrDefault("RLCONFORM_ACCEPTED", "/dev/null"));
    Files.write(file, (line + "\0").getBytes(), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }
}
