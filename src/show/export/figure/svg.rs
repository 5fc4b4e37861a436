//! A figure as SVG.

use super::shapes::{Anchor, Figure, Point, Shape};
use crate::show::export::plain;
use crate::show::picture::palette::{PAPER, hex};
use crate::show::text::{Addend, Atom, Formula, Power, Span, Text, Words};

const FONTS: &str = "STIX Two Text, Times New Roman, serif";
/// From the middle of a line of text to its baseline, in ems.
const TO_BASELINE: f64 = 0.3;

pub fn written(figure: &Figure, words: Words) -> String {
    let (width, height) = (figure.width.ceil(), figure.height.ceil() + 6.0);
    let shapes: String = figure.shapes.iter().map(|shape| element(shape, words) + "\n").collect();
    format!(
        r#"<svg width="{width}" height="{height}" viewBox="0 0 {width} {height}" xmlns="http://www.w3.org/2000/svg" font-family="{FONTS}" stroke-linejoin="round">
<rect width="{width}" height="{height}" fill="{}"/>
{shapes}</svg>
"#,
        hex(PAPER)
    )
}

fn element(shape: &Shape, words: Words) -> String {
    let listed = |points: &[Point]| {
        Vec::from_iter(points.iter().map(|(x, y)| format!("{x:.1},{y:.1}"))).join(" ")
    };
    match shape {
        Shape::Area(corners, colour) => {
            format!(r#"<polygon points="{}" fill="{}"/>"#, listed(corners), hex(*colour))
        }
        Shape::Disc((x, y), radius, colour) => {
            format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}" fill="{}"/>"#, hex(*colour))
        }
        Shape::Line(points, stroke) => format!(
            r#"<polyline points="{}" fill="none" stroke="{}" stroke-width="{}" stroke-dasharray="{}"/>"#,
            listed(points),
            hex(stroke.colour),
            stroke.width,
            stroke.dash
        ),
        Shape::Label { at: (x, y), text, size, colour, anchor } => format!(
            r#"<text transform="translate({x:.1} {y:.1}) rotate({})" y="{:.1}" font-size="{size:.1}" text-anchor="{}" fill="{}">{}</text>"#,
            if *anchor == Anchor::Turned { 90 } else { 0 },
            TO_BASELINE * size,
            if *anchor == Anchor::Start { "start" } else { "middle" },
            hex(*colour),
            label(text, words)
        ),
    }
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
    let member = |k: usize| italic("f") + &shifted(&(k + 1).to_string(), 0.3);
    match atom {
        Atom::Member(k) => member(*k),
        Atom::Pair(i, j) => format!("{}({}, {})", italic("S"), member(*i), member(*j)),
        Atom::Single(only) => addend(only, true),
        Atom::Polynomial(sum) => {
            let listed = sum.addends.iter().enumerate().map(|(at, next)| addend(next, at == 0));
            listed.chain((sum.omitted > 0).then(|| " + ⋯".into())).collect()
        }
        Atom::Worded(both) => formula(both.get(words), words),
        Atom::Function(name) => escaped(name),
        Atom::Operator('-') => " − ".into(),
        Atom::Operator(operator) => escaped(&format!(" {operator} ")),
        Atom::Symbol(',') => ", ".into(),
        Atom::Symbol(symbol) => escaped(&symbol.to_string()),
    }
}

fn addend(addend: &Addend, is_first: bool) -> String {
    let power = |Power { stem, index, exponent }: &Power| {
        italic(stem) + &shifted(index, 0.3) + &shifted(exponent, -0.55)
    };
    let slash = if addend.denominator.is_empty() { "" } else { "/" };
    plain::sign(addend, is_first).replace('-', "−")
        + &escaped(&[&addend.numerator, slash, &addend.denominator].concat())
        + &addend.powers.iter().map(power).collect::<String>()
}

fn italic(letters: &str) -> String {
    format!(r#"<tspan font-style="italic">{}</tspan>"#, escaped(letters))
}

/// A shift lasts until it is undone, here by a space without width.
fn shifted(script: &str, ems_down: f64) -> String {
    if script.is_empty() {
        return String::new();
    }
    format!(
        r#"<tspan font-size="70%" dy="{ems_down}em">{}</tspan><tspan dy="{:.3}em">&#x200b;</tspan>"#,
        escaped(script),
        -0.7 * ems_down
    )
}
