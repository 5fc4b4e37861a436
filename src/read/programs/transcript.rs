//! Blanking prompts and a program's own output.

use super::dialect::Dialect;
use super::slices::with_depths;
use super::statements::ends_open;
use crate::error::Result;
use crate::read::source::{Source, blank};

/// What follows one of the prompts, if the line starts with it.
pub fn after_prompt<'a>(line: &'a str, prompts: &[&str]) -> Option<&'a str> {
    prompts.iter().find_map(|prompt| {
        prompt.chars().try_fold(line.trim_start(), |rest, c| match c {
            '0' => rest
                .strip_prefix(|c: char| c.is_ascii_digit())
                .map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit())),
            ' ' => Some(rest.trim_start_matches(' ')),
            _ => rest.strip_prefix(c),
        })
    })
}

pub fn has_prompt(text: &str, prompts: &[&str]) -> bool {
    text.lines().any(|line| after_prompt(line, prompts).is_some())
}

/// Keeps a transcript's input; failing that its output; and a text without prompts whole.
pub fn without_prompts(text: &str, dialect: &Dialect) -> Result<String> {
    let Some(&prompts) = dialect.prompts.iter().find(|prompts| has_prompt(text, prompts)) else {
        return Ok(text.into());
    };
    let is_output = prompts == dialect.prompts[1];
    let (mut kept, mut depth, mut goes_on, mut has_begun) =
        (String::with_capacity(text.len()), 0, false, false);
    for line in text.split_inclusive('\n') {
        if is_output
            && line.contains(|c: char| c.is_ascii_digit())
            && line.chars().all(|c| c.is_ascii_digit() || c.is_whitespace())
        {
            let message = "These exponents stand on a line of their own, where they cannot be read safely. Print the result on one line, as toString does.";
            return Err(Source(text).error(Source(text).span_of(line.trim()), message));
        }
        let prompted = after_prompt(line, prompts);
        // Statements may stand before a first prompt that came along with only the last of them.
        let is_statement = !has_begun
            && !is_output
            && line.contains('=')
            && after_prompt(line, dialect.prompts[1]).is_none();
        has_begun |= prompted.is_some();
        let input = prompted.or((goes_on || is_statement).then_some(line)).unwrap_or("");
        kept.extend(blank(&line[..line.len() - input.len()]));
        kept.push_str(input);
        for (_, c, _) in with_depths(input) {
            depth += i64::from("([{".contains(c)) - i64::from(")]}".contains(c));
        }
        if !input.trim().is_empty() {
            let lacks_end =
                !dialect.ends_with_line() && !input.trim_end().ends_with([';', ':', '$']);
            goes_on = depth > 0 || ends_open(input) || lacks_end;
        }
    }
    Ok(kept)
}
