import static java.util.Map.entry;

import java.util.HexFormat;
import java.util.Map;
import org.jline.reader.LineReader;
import org.jline.reader.Reference;

/** Binds the keys that RLCONFORM_BINDINGS names. */
final class Bindings {
  private static final Map<String, String> KEYMAPS =
      Map.of("emacs", LineReader.EMACS, "vi-insert", LineReader.VIINS, "vi-command", LineReader.VICMD);

  /** JLine's widgets for Readline's commands. Those with the same name in both need no entry. */
  private static final Map<String, String> WIDGETS =
      Map.ofEntries(
          entry("complete", LineReader.COMPLETE_WORD),
          entry("downcase-word", LineReader.DOWN_CASE_WORD),
          entry("forward-search-history", LineReader.HISTORY_INCREMENTAL_SEARCH_FORWARD),
          entry("forward-word", LineReader.EMACS_FORWARD_WORD),
          entry("menu-complete-backward", LineReader.REVERSE_MENU_COMPLETE),
          entry("next-history", LineReader.DOWN_HISTORY),
          entry("old-menu-complete", LineReader.MENU_COMPLETE),
          entry("possible-completions", LineReader.LIST_CHOICES),
          entry("previous-history", LineReader.UP_HISTORY),
          entry("redraw-current-line", LineReader.REDRAW_LINE),
          entry("reverse-search-history", LineReader.HISTORY_INCREMENTAL_SEARCH_BACKWARD),
          entry("set-mark", LineReader.SET_MARK_COMMAND),
          entry("unix-line-discard", LineReader.BACKWARD_KILL_LINE),
          entry("upcase-word", LineReader.UP_CASE_WORD),
          entry("vi-movement-mode", LineReader.VI_CMD_MODE));

  static void bind(LineReader reader, String binding) {
    String[] fields = binding.split(" ");
    String keys = new String(HexFormat.of().parseHex(fields[1]));
    String widget = WIDGETS.getOrDefault(fields[2], fields[2]);
    if (reader.getWidgets().containsKey(widget)) {
      reader.getKeyMaps().get(KEYMAPS.get(fields[0])).bind(new Reference(widget), keys);
    }
  }
}
