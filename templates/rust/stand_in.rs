//! Just enough of an editor for the sample feature, so that the set-up runs at once. Delete it when yours is in.
use std::io::{self, Read, Write};
use std::process::Command;

type Completer = fn(&str) -> Vec<String>;

#[derive(Default)]
pub struct Editor {
    history: Vec<String>,
}

impl Editor {
    pub fn add_history(&mut self, line: &str) {
        self.history.push(line.to_owned());
    }

    /// Gives `None` at the end of input.
    pub fn read_line(&mut self, prompt: &str, complete: Completer) -> io::Result<Option<String>> {
        Command::new("stty").args(["-icanon", "-echo"]).status()?;
        let line = self.edit(prompt, complete);
        println!();
        Command::new("stty").args(["icanon", "echo"]).status()?;
        line
    }

    fn edit(&self, prompt: &str, complete: Completer) -> io::Result<Option<String>> {
        let mut keys = io::stdin().lock().bytes().map_while(Result::ok);
        let mut older = self.history.iter().rev();
        let mut line = String::new();
        loop {
            print!("\r{prompt}{line}\x1b[K");
            io::stdout().flush()?;
            match keys.next() {
                None => return Ok(None),
                // C-d
                Some(4) if line.is_empty() => return Ok(None),
                Some(b'\n') => return Ok(Some(line)),
                // C-w
                Some(23) => line.truncate(line.trim_end().rfind(' ').map_or(0, |blank| blank + 1)),
                Some(b'\t') => {
                    let start = line.rfind(' ').map_or(0, |blank| blank + 1);
                    if let [only] = &complete(&line[start..])[..] {
                        line.replace_range(start.., only);
                    }
                }
                // Up is ESC [ A
                Some(27) if keys.next() == Some(b'[') && keys.next() == Some(b'A') => {
                    line = older.next().cloned().unwrap_or(line);
                }
                Some(key @ b' '..=b'~') => line.push(key.into()),
                Some(_) => {}
            }
        }
    }
}
