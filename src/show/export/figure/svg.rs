//! This module writes a figure as SVG.

use super::shapes::{Anchor, Figure, Shape, Stroke};
use crate::show::export::plain;
use crate::show::picture::Point;
use crate::show::picture::palette::{PAPER, hex};
use crate::show::text::{Addend, Atom, Formula, Power, Span, Sum, Text, Words};

const FONTS: &str = "STIX Two Text, Times New Roman, serif";
/// The baseline of a line of text is this many ems below its middle.
const TO_BASELINE: f64 = 0.3;
/// An index and an exponent are shifted down by this many of their own ems.
const INDEX_SHIFT: f64 = 0.3;
const EXPONENT_SHIFT: f64 = -0.55;

/// Writes a whole file.
pub fn written(figure: &Figure) -> String {
    let width = figure.width.ceil();
    let height = figure.height.ceil() + 6.0;
    let paper = hex(PAPER);
    let shapes: String =
        figure.shapes.iter().map(|shape| element(shape, figure.words) + "\n").collect();
    format!(
        r#"<svg width="{width}" height="{height}" viewBox="0 0 {width} {height}" xmlns="http://www.w3.org/2000/svg" font-family="{FONTS}" stroke-linejoin="round">
<rect width="{width}" height="{height}" fill="{paper}"/>
{shapes}</svg>
"#
    )
}

fn element(shape: &Shape, words: Words) -> String {
    match shape {
        Shape::Area(corners, colour) => {
            format!(r#"<polygon points="{}" fill="{}"/>"#, listed(corners), hex(*colour))
        }
        Shape::Disc((x, y), radius, colour) => {
            format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="{}"/>"#, hex(*colour))
        }
        Shape::Line(points, Stroke { colour, width, dash }) => format!(
            r#"<polyline points="{}" fill="none" stroke="{}" stroke-width="{width}" stroke-dasharray="{dash}"/>"#,
            listed(points),
            hex(*colour),
        ),
        Shape::Label { at: (x, y), text, size, colour, anchor } => {
            let turn = if *anchor == Anchor::Turned { 90 } else { 0 };
            let anchor = if *anchor == Anchor::Start { "start" } else { "middle" };
            let baseline = TO_BASELINE * size;
            format!(
                r#"<text transform="translate({x:.1} {y:.1}) rotate({turn})" y="{baseline:.1}" font-size="{size:.1}" text-anchor="{anchor}" fill="{}">{}</text>"#,
                hex(*colour),
                label(text, words)
            )
        }
    }
}

fn listed(points: &[Point]) -> String {
    points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ")
}

fn escaped(words: &str) -> String {
    words.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

fn label(text: &Text, words: Words) -> String {
    let mut svg = String::new();
    for span in &text.0 {
        svg += &match span {
            Span::Math(math) => formula(math, words),
            _ => escaped(span.reading(words)),
        };
    }
    svg
}

fn formula(formula: &Formula, words: Words) -> String {
    formula.0.iter().map(|part| atom(part, words)).collect()
}

fn atom(atom: &Atom, words: Words) -> String {
    match atom {
        Atom::Member(k) => member(*k),
        Atom::Pair(i, j) => format!("{}({}, {})", italic("S"), member(*i), member(*j)),
        Atom::Single(only) => addend(only, true),
        Atom::Polynomial(sum) => polynomial(sum),
        Atom::Function(name) => escaped(name),
        Atom::Operator('-') => " − ".into(),
        Atom::Operator(operator) => escaped(&format!(" {operator} ")),
        Atom::Symbol(',') => ", ".into(),
        Atom::Symbol(symbol) => escaped(&symbol.to_string()),
        Atom::Worded(both) => formula(both.get(words), words),
    }
}

fn member(k: usize) -> String {
    italic("f") + &shifted(&(k + 1).to_string(), INDEX_SHIFT)
}

fn polynomial(sum: &Sum) -> String {
    let mut svg = String::new();
    for (at, next) in sum.addends.iter().enumerate() {
        svg += &addend(next, at == 0);
    }
    if sum.omitted > 0 {
        svg += " + ⋯";
    }
    svg
}

fn addend(addend: &Addend, is_first: bool) -> String {
    let mut svg = plain::sign(addend, is_first).replace('-', "−");
    svg += &escaped(&addend.numerator);
    if !addend.denominator.is_empty() {
        svg += &format!("/{}", escaped(&addend.denominator));
    }
    for Power { stem, index, exponent } in &addend.powers {
        svg += &italic(stem);
        svg += &shifted(index, INDEX_SHIFT);
        svg += &shifted(exponent, EXPONENT_SHIFT);
    }
    svg
}

fn italic(letters: &str) -> String {
    format!(r#"<tspan font-style="italic">{}</tspan>"#, escaped(letters))
}

/// Writes an index or an exponent. A shift lasts until it is undone, so a space without width undoes it.
fn shifted(script: &str, ems_down: f64) -> String {
    if script.is_empty() {
        return String::new();
    }
    let back = -0.7 * ems_down;
    format!(
        r#"<tspan font-size="70%" dy="{ems_down}em">{}</tspan><tspan dy="{back:.3}em">&#x200b;</tspan>"#,
        escaped(script)
    )
}
