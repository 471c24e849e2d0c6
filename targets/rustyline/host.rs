//! rustyline behind the host contract.
mod bindings;

use rustyline::completion::{Completer, FilenameCompleter, Pair};
use rustyline::error::ReadlineError;
use rustyline::{highlight::Highlighter, hint::Hinter, validate::Validator};
use rustyline::{CompletionType, Config, Context, EditMode, Editor, Helper, Result};
use std::{env, fs, io::Write};

enum Candidates {
    Words(Vec<String>),
    Files(FilenameCompleter),
}

impl Completer for Candidates {
    type Candidate = Pair;

    fn complete(&self, line: &str, cursor: usize, context: &Context) -> Result<(usize, Vec<Pair>)> {
        match self {
            Self::Files(files) => files.complete(line, cursor, context),
            Self::Words(words) => {
                let start = line[..cursor].rfind(' ').map_or(0, |space| space + 1);
                let matches = words.iter().filter(|word| word.starts_with(&line[start..cursor]));
                let pair = |word: &String| Pair { display: word.clone(), replacement: word.clone() };
                Ok((start, matches.map(pair).collect()))
            }
        }
    }
}

impl Hinter for Candidates {
    type Hint = String;
}
impl Highlighter for Candidates {}
impl Validator for Candidates {}
impl Helper for Candidates {}

fn entries_of(variable: &str, end: char) -> Option<Vec<String>> {
    let bytes = fs::read(env::var_os(variable)?).ok()?;
    Some(String::from_utf8_lossy(&bytes).split_terminator(end).map(String::from).collect())
}

fn record(line: &str) -> Result<()> {
    if let Some(path) = env::var_os("RLCONFORM_ACCEPTED") {
        write!(fs::OpenOptions::new().create(true).append(true).open(path)?, "{line}\0")?;
    }
    Ok(())
}

fn main() -> Result<()> {
    let is_vi = env::var("RLCONFORM_MODE").as_deref() == Ok("vi");
    let config = Config::builder()
        .edit_mode(if is_vi { EditMode::Vi } else { EditMode::Emacs })
        .keyseq_timeout(if is_vi { 10 } else { -1 })
        .completion_type(CompletionType::List)
        .max_history_size(usize::MAX)
        .history_ignore_dups(false)
        .build();
    let mut editor = Editor::with_config(config);
    let files = || Candidates::Files(FilenameCompleter::new());
    editor.set_helper(Some(entries_of("RLCONFORM_WORDS", '\n').map_or_else(files, Candidates::Words)));
    let history = entries_of("RLCONFORM_HISTORY_NUL", '\0').or_else(|| entries_of("RLCONFORM_HISTORY", '\n'));
    for entry in history.unwrap_or_default() {
        editor.add_history_entry(entry);
    }
    let bound = entries_of("RLCONFORM_BINDINGS", '\n').unwrap_or_default();
    for (keys, handler) in bound.iter().filter_map(|line| bindings::parse(line)) {
        editor.bind_sequence(keys, handler);
    }
    // rustyline finds the invisible parts by itself.
    let prompt = env::var("RLCONFORM_PROMPT").unwrap_or_else(|_| "> ".into()).replace(['\x01', '\x02'], "");
    let mut text = env::var("RLCONFORM_TEXT").unwrap_or_default();

    loop {
        match editor.readline_with_initial(&prompt, (&std::mem::take(&mut text), "")) {
            Ok(line) => {
                record(&line)?;
                editor.add_history_entry(line);
            }
            Err(ReadlineError::Eof) => return Ok(()),
            Err(ReadlineError::Interrupted) => unsafe {
                libc::raise(libc::SIGINT);
            },
            Err(error) => return Err(error),
        }
    }
}
