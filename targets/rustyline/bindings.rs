//! The bindings that RLCONFORM_BINDINGS names, in rustyline's terms.
use rustyline::{Anchor, At, Cmd, Movement, Word};
use rustyline::{ConditionalEventHandler, EditMode, Event, EventContext, EventHandler, InputMode};
use rustyline::{KeyEvent, Modifiers, RepeatCount};

/// rustyline's command for each of Readline's that it has.
fn command_for(name: &str, count: RepeatCount) -> Option<Cmd> {
    let word_end = Movement::ForwardWord(count, At::AfterEnd, Word::Emacs);
    Some(match name {
        "abort" => Cmd::Abort,
        "accept-line" => Cmd::AcceptLine,
        "backward-char" => Cmd::Move(Movement::BackwardChar(count)),
        "backward-delete-char" => Cmd::Kill(Movement::BackwardChar(count)),
        "backward-kill-line" | "unix-line-discard" => Cmd::Kill(Movement::BeginningOfLine),
        "backward-kill-word" => Cmd::Kill(Movement::BackwardWord(count, Word::Emacs)),
        "backward-word" => Cmd::Move(Movement::BackwardWord(count, Word::Emacs)),
        "beginning-of-history" => Cmd::BeginningOfHistory,
        "beginning-of-line" => Cmd::Move(Movement::BeginningOfLine),
        "capitalize-word" => Cmd::CapitalizeWord,
        "clear-screen" => Cmd::ClearScreen,
        "complete" => Cmd::Complete,
        "delete-char" => Cmd::Kill(Movement::ForwardChar(count)),
        "downcase-word" => Cmd::DowncaseWord,
        "end-of-history" => Cmd::EndOfHistory,
        "end-of-line" => Cmd::Move(Movement::EndOfLine),
        "forward-char" => Cmd::Move(Movement::ForwardChar(count)),
        "forward-search-history" => Cmd::ForwardSearchHistory,
        "forward-word" => Cmd::Move(word_end),
        "history-search-backward" => Cmd::HistorySearchBackward,
        "history-search-forward" => Cmd::HistorySearchForward,
        "kill-line" => Cmd::Kill(Movement::EndOfLine),
        "kill-whole-line" => Cmd::Kill(Movement::WholeLine),
        "kill-word" => Cmd::Kill(word_end),
        "next-history" => Cmd::NextHistory,
        "previous-history" => Cmd::PreviousHistory,
        "quoted-insert" => Cmd::QuotedInsert,
        "reverse-search-history" => Cmd::ReverseSearchHistory,
        "transpose-chars" => Cmd::TransposeChars,
        "transpose-words" => Cmd::TransposeWords(count),
        "undo" => Cmd::Undo(count),
        "unix-word-rubout" => Cmd::Kill(Movement::BackwardWord(count, Word::Big)),
        "upcase-word" => Cmd::UpcaseWord,
        "yank" => Cmd::Yank(count, Anchor::Before),
        "yank-pop" => Cmd::YankPop,
        _ => return None,
    })
}

/// rustyline has one table of bindings, so each binding asks which mode it is in.
struct Binding {
    keymap: String,
    name: String,
}

impl ConditionalEventHandler for Binding {
    fn handle(&self, _: &Event, count: RepeatCount, _: bool, context: &EventContext) -> Option<Cmd> {
        let keymap = match (context.mode(), context.input_mode()) {
            (EditMode::Emacs, _) => "emacs",
            (_, InputMode::Command) => "vi-command",
            _ => "vi-insert",
        };
        command_for(&self.name, count).filter(|_| keymap == self.keymap)
    }
}

fn keys_of(hex: &str) -> Option<Event> {
    let pairs = (0..hex.len()).step_by(2).map(|start| u8::from_str_radix(&hex[start..start + 2], 16).ok());
    let text = String::from_utf8(pairs.collect::<Option<_>>()?).ok()?;
    let mut characters = text.chars().peekable();
    let mut keys = Vec::new();
    while let Some(character) = characters.next() {
        keys.push(match characters.next_if(|_| character == '\x1b') {
            Some(with_meta) => KeyEvent::new(with_meta, Modifiers::ALT),
            None => KeyEvent::new(character, Modifiers::NONE),
        });
    }
    Some(Event::KeySeq(keys.into()))
}

/// Gives nothing for a command that rustyline lacks.
pub fn parse(line: &str) -> Option<(Event, EventHandler)> {
    let mut fields = line.split(' ');
    let (keymap, hex, name) = (fields.next()?, fields.next()?, fields.next()?);
    command_for(name, 1)?;
    let binding = Binding { keymap: keymap.into(), name: name.into() };
    Some((keys_of(hex)?, EventHandler::Conditional(Box::new(binding))))
}
