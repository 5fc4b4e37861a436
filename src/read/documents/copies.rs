//! The damage that copying from a PDF or a web page does. Each kind is refused, with the edits that would mend it.

use super::items::names;
use crate::error::Result;
use crate::read::choices::by_edits;
use crate::read::list::is_usual_label;
use crate::read::names::{guess, sort_naturally};
use crate::read::settings::Settings;
use crate::read::source::{Source, Span};

type Edits = Vec<(Span, String)>;

pub fn check(
    source: Source,
    words: &[Span],
    variables: Option<&[String]>,
    is_given: bool,
    settings: &Settings,
) -> Result<()> {
    let starts = [0].into_iter().chain(words.iter().map(|word| word.end));
    let ends = words.iter().map(|word| word.start).chain([source.0.len()]);
    let formulas = Vec::from_iter(starts.zip(ends).map(|(start, end)| &source.0[start..end]));
    doubled(source, &formulas, variables.filter(|_| is_given))?;
    raised_to_next_line(source, &formulas, is_given)?;
    lettered_brackets(source, &formulas, variables, settings)
}

fn at(place: usize) -> Span {
    Span { start: place, end: place }
}

/// A page that typesets LaTeX gives each formula as it is shown and as it was written, and some a third time.
fn doubled(source: Source, formulas: &[&str], given: Option<&[String]>) -> Result<()> {
    let (mut once, mut as_it_is) = (Edits::new(), Edits::new());
    let is_mark = |c: char| c.is_whitespace() || ",;.?".contains(c);
    let mut waiting = Vec::from_iter(formulas.iter().rev().map(|formula| (*formula, 0)));
    while let Some((formula, level)) = waiting.pop() {
        let formula = formula.trim_matches(is_mark);
        let whole = source.span_of(formula);
        // A system file has a polynomial to a line, and may well hold y, 2 and y^2, or -x1^2 - x12.
        let is_broken_sum =
            |line: &str| line.trim_start().starts_with(['+', '−']) || line.trim() == "-";
        let is_as_saved = given.is_some_and(|names| {
            (formula.contains('\n') && !formula.lines().any(is_broken_sum))
                || formula.starts_with('-')
                || names.iter().any(|name| name == formula)
        });
        if let Some(copy) = best_copy(formula).filter(|_| !is_as_saved) {
            let copy = source.span_of(copy);
            once.extend(
                [Span { end: copy.start, ..whole }, Span { start: copy.end, ..whole }]
                    .map(|span| (span, String::new())),
            );
            as_it_is.extend([(at(whole.start), "(".into()), (at(whole.end), ")".into())]);
        } else if let Some(mark) = ["\n", ", ", ","].get(level) {
            waiting.extend(formula.rsplit(mark).map(|part| (part, level + 1)));
        }
    }
    let [(first, _), (last, _), ..] = as_it_is[..] else { return Ok(()) };
    let message = format!(
        "{} holds one formula twice, as a copy from a web page does. Keep one copy. If it is meant as it stands, put it in brackets.",
        source.quote(first.to(last))
    );
    let choices = vec![
        by_edits("Keep one copy of each", source, once),
        by_edits("Read it as it stands", source, as_it_is),
    ];
    Err(source.error(first.to(last), message).offering(choices))
}

/// The copy that has kept its exponents, if the formula is two or three copies.
fn best_copy(formula: &str) -> Option<&str> {
    let is_shown = |c: &char| !c.is_whitespace() && !"^_{}\u{200b}\u{2062}".contains(*c);
    let shown = || {
        formula
            .char_indices()
            .filter(|(_, c)| is_shown(c))
            .map(|(at, c)| (at, if c == '−' { '-' } else { c }))
    };
    let count = shown().count();
    [2, 3].into_iter().filter(|copies| count % copies == 0 && count > *copies).find_map(|copies| {
        let length = count / copies;
        if !shown().zip(shown().skip(length)).all(|(a, b)| a.1 == b.1) {
            return None;
        }
        let ends = shown().skip(length - 1).step_by(length).map(|(at, _)| {
            formula.len()
                - formula[at..].chars().skip(1).collect::<String>().trim_start_matches('}').len()
        });
        let ends = Vec::from_iter(ends);
        let parts = Vec::from_iter(
            [0].iter().chain(&ends).zip(&ends).map(|(&start, &end)| &formula[start..end]),
        );
        let differ = |marks: &[char]| {
            parts.iter().any(|part| part.contains(marks) != parts[0].contains(marks))
        };
        let is_sum = parts[0].contains(['+', '-', '−', '=', '>'])
            && !parts[0].starts_with(['+', '-', '−', '('])
            && !formula.contains(char::is_whitespace)
            && !formula.contains('*');
        let best = parts
            .iter()
            .max_by_key(|part| (part.matches(['^', '_']).count(), part.matches('-').count()))?;
        ((differ(&['^', '_']) || differ(&['−']) || is_sum) && best.contains(char::is_alphabetic))
            .then_some(*best)
    })
}

/// A PDF puts each exponent at the start of a new line.
fn raised_to_next_line(source: Source, formulas: &[&str], is_given: bool) -> Result<()> {
    if source.0.contains(['^', '²', '³', '*']) {
        return Ok(());
    }
    let (mut raised, mut apart, mut is_likely) =
        (Edits::new(), Edits::new(), source.0.contains('−'));
    for formula in formulas {
        let lines = Vec::from_iter(formula.split('\n').map(str::trim));
        for (k, pair) in lines.windows(2).enumerate() {
            let rest = pair[1].trim_start_matches(|c: char| c.is_ascii_digit());
            let number = &pair[1][..pair[1].len() - rest.len()];
            if !pair[0].ends_with(|c: char| c.is_alphabetic() || c == ')')
                || !matches!(number.parse(), Ok(2..100u32))
                || rest.starts_with(|c: char| c.is_alphabetic() || "/(".contains(c))
            {
                continue;
            }
            let (above, below) = (source.span_of(pair[0]), source.span_of(pair[1]));
            raised.push((Span { start: above.end, end: below.start }, "^".into()));
            apart.push((at(above.end), ",".into()));
            let next = lines.get(k + 2).filter(|next| rest.is_empty() && !next.is_empty());
            if let Some(next) = next.filter(|next| {
                !next.contains('=') || !names(next).next().is_some_and(|name| is_usual_label(&name))
            }) {
                raised
                    .push((Span { start: below.end, end: source.span_of(next).start }, " ".into()));
            }
            is_likely |=
                !is_given && (next.is_some() || rest.starts_with(',') || pair[0].contains(','));
        }
    }
    let Some(&(first, _)) = raised.first().filter(|_| is_likely) else { return Ok(()) };
    let message = "This number could be an exponent that a copy from a PDF moved to the next line, or it could start a polynomial. Join the lines with ^, or end the line above with a comma.";
    let choices = vec![
        by_edits("Read the numbers as exponents", source, raised),
        by_edits("Keep the lines apart", source, apart),
    ];
    Err(source.error(Span { start: first.end, end: first.end + 1 }, message).offering(choices))
}

/// Many PDFs give `h` and `i` for the angle brackets.
fn lettered_brackets(
    source: Source,
    formulas: &[&str],
    variables: Option<&[String]>,
    settings: &Settings,
) -> Result<()> {
    let is_variable = |letter: &str| {
        variables.is_some_and(|names| names.iter().any(|name| name.contains(letter)))
    };
    if is_variable("h") || is_variable("i") {
        return Ok(());
    }
    let letters = Vec::from_iter(
        formulas
            .iter()
            .flat_map(|formula| formula.match_indices(['h', 'i']))
            .map(|(_, letter)| source.span_of(letter)),
    );
    let is_pair = |pair: &[Span]| {
        let [opener, closer] = *pair else { return false };
        let (before, held, after) = (
            &source.0[..opener.start],
            &source.0[opener.end..closer.start],
            &source.0[closer.end..],
        );
        source.text(opener) == "h"
            && source.text(closer) == "i"
            && !before.ends_with(char::is_alphanumeric)
            && !before.trim_end().ends_with(['+', '-', '−', '*'])
            && !held.trim_start().starts_with(['=', '*', '+', '^', '(', ','])
            && !held.trim_end().ends_with(['+', '-', '−', '*', '_', ','])
            && (held.contains(',') || before.trim_end().ends_with('='))
            && !held.contains('=')
            && !after.starts_with(|c: char| c.is_alphanumeric() || "^*".contains(c))
            && !after.trim_start_matches(' ').starts_with(['+', '-', '−'])
    };
    if letters.is_empty() || !letters.chunks(2).all(is_pair) {
        return Ok(());
    }
    let brackets =
        letters.iter().map(|&span| (span, if source.text(span) == "h" { "⟨" } else { "⟩" }.into()));
    let mut choices = vec![by_edits("Read h and i as ⟨ and ⟩", source, brackets.collect())];
    if variables.is_none() {
        let words = Vec::from_iter(
            formulas
                .iter()
                .flat_map(|formula| names(formula))
                .filter(|name| name == "h" || !is_usual_label(name)),
        );
        let mut all = Vec::from_iter(words.iter().flat_map(|word| guess(word)).map(String::from));
        sort_naturally(&mut all);
        all.dedup();
        choices.push(settings.heading("h and i are variables", &[("variables", &all.join(", "))]));
    }
    let message = "This “h” and the “i” after it could be the brackets ⟨ and ⟩, as a copy from a PDF gives them, or two variables. Write < and >, or list the variables.";
    Err(source.error(letters[0], message).offering(choices))
}
