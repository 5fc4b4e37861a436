//! The textbook's words. Cox, Little and O'Shea say “monomial” for our “term”, and LM and LT for lt and lm.
//! `www/shared/words.ts` does the same on the screen.

use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Words {
    #[default]
    Paper,
    Textbook,
}

impl Words {
    /// A finished export, in these words.
    pub fn applied(self, mut text: String) -> String {
        if self == Self::Paper {
            return text;
        }
        for (ours, theirs) in [("term", "monomial"), ("Term", "Monomial")] {
            text = replaced(&text, ours, |before, after| {
                let end = after.strip_prefix('s').unwrap_or(after);
                let is_part = before.ends_with(|c: char| c.is_alphanumeric() || c == '-')
                    || end.starts_with(char::is_alphanumeric);
                // What cancels has a coefficient, and a variable keeps its name.
                (!is_part && !end.starts_with(" cancel") && !before.ends_with("\\mathit{"))
                    .then(|| (theirs.into(), 0))
            });
        }
        for (ours, theirs) in [("lt", "LM"), ("lm", "LT"), ("lc", "LC")] {
            text = replaced(&text, &format!("\\operatorname{{{ours}}}"), |_, after| {
                let member = after
                    .strip_prefix(' ')
                    .filter(|rest| rest.get(1..3) == Some("_{"))
                    .and_then(|rest| rest.split_inclusive('}').next());
                let argument = member.map_or(String::new(), |member| format!("({member})"));
                Some((
                    format!("\\operatorname{{{theirs}}}{argument}"),
                    member.map_or(0, |member| 1 + member.len()),
                ))
            });
        }
        text.replace("Some books call that a monomial.", "With its coefficient, it is a term.")
    }
}

/// `rule` sees what is on both sides, and gives the replacement with how much more it takes the place of.
fn replaced(
    text: &str,
    ours: &str,
    rule: impl Fn(&str, &str) -> Option<(String, usize)>,
) -> String {
    let (mut written, mut from) = (String::with_capacity(text.len()), 0);
    for (at, _) in text.match_indices(ours) {
        if let Some((theirs, more)) = rule(&text[..at], &text[at + ours.len()..]) {
            written.extend([&text[from..at], &theirs]);
            from = at + ours.len() + more;
        }
    }
    written + &text[from..]
}
