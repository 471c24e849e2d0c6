//! A host: the loop around the editor under test. It prints nothing of its own and never helps the editor.
//! Add your crate to Cargo.toml and use its editor in place of the stand-in. INPUTRC names its init file.
mod stand_in;

use stand_in::Editor;
use std::{env, error::Error, fs, io::Write};

/// The words in the file RLCONFORM_WORDS, or without that the names of files, that start with this word.
fn complete(word: &str) -> Vec<String> {
    let mut candidates: Vec<String> = match env::var("RLCONFORM_WORDS").map(fs::read_to_string) {
        Ok(words) => words.unwrap_or_default().lines().map(String::from).collect(),
        Err(_) => {
            let entries = fs::read_dir(".").into_iter().flatten().flatten();
            entries.map(|entry| entry.file_name().to_string_lossy().into_owned()).collect()
        }
    };
    candidates.retain(|candidate| candidate.starts_with(word));
    candidates
}

fn main() -> Result<(), Box<dyn Error>> {
    // Bytes 1 and 2 bracket the invisible parts of the prompt.
    let prompt = env::var("RLCONFORM_PROMPT")?.replace(['\x01', '\x02'], "");
    let history = fs::read(env::var("RLCONFORM_HISTORY")?)?;
    let mut accepted = fs::File::options()
        .append(true)
        .create(true)
        .open(env::var("RLCONFORM_ACCEPTED")?)?;

    let mut editor = Editor::default();
    for entry in String::from_utf8_lossy(&history).split_terminator('\n') {
        editor.add_history(entry);
    }
    while let Some(line) = editor.read_line(&prompt, complete)? {
        accepted.write_all(format!("{line}\0").as_bytes())?;
        if !line.is_empty() {
            editor.add_history(&line);
        }
    }
    Ok(())
}
