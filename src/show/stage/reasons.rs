//! Why a pair is skipped, or may not be, on the picture of its leading terms.

use super::exponents::{Row, Table};
use super::picture::{Ink, Look, Picture, Shade, Token};
use super::{Draft, Stage};
use crate::math::algebra::Term;
use crate::math::buchberger::skip::Standing;
use crate::math::buchberger::{Moment, Outcome, Pair};
use crate::show::buchberger::pair::{Reasons, headline};
use crate::show::picture::Fill;
use crate::show::text::{Keyword, Text, Tone, f, listed, lt, s, say, step_link};

/// The leading terms of a pair, and of a third polynomial if there is one.
struct Scenery<'a> {
    moment: Moment<'a>,
    pair: Pair,
    inks: Vec<(usize, Ink)>,
    picture: Picture,
    rows: Vec<Row>,
}

impl<'a> Scenery<'a> {
    fn new(moment: Moment<'a>, pair: Pair) -> Self {
        let picture = Picture::staircase(moment.polynomials());
        Self { moment, pair, inks: Vec::new(), picture, rows: Vec::new() }
    }

    fn ends(&self) -> [Term; 2] {
        [self.pair.i, self.pair.j].map(|k| self.moment.record.lt(k).clone())
    }

    fn add_row(
        &mut self,
        name: impl Into<Text>,
        ink: Ink,
        term: &Term,
        fill: &dyn Fn(usize) -> Fill,
    ) {
        self.rows.push(Row::new(name, ink, term, fill));
    }

    /// `fill` colours its exponents in the table.
    fn add_lead(&mut self, k: usize, ink: Ink, fill: &dyn Fn(usize) -> Fill) {
        let term = self.moment.record.lt(k);
        self.inks.push((k, ink));
        self.picture.tokens.push(Token::corner(k, term, ink, Look::Solid));
        self.add_row(lt(f(k)), ink, term, fill);
    }

    fn add_landmark(&mut self, name: &str, term: &Term) {
        self.picture.tokens.insert(0, Token::named(name, term, name, Ink::Plain, Look::Landmark));
        self.add_row(name, Ink::Plain, term, &|_| Fill::None);
    }

    fn draft(mut self, tone: Tone, title: Text, sentence: Text) -> Draft {
        self.picture.table = Some(Table { rows: self.rows, caption: self.picture.caption.clone() });
        Draft { tone, inks: self.inks, ..Draft::new(title, sentence, self.picture) }
    }

    fn show_coprime(&mut self) {
        let (ends, Pair { i, j }) = (self.ends(), self.pair);
        for ((k, ink), end) in [(i, Ink::First), (j, Ink::Second)].into_iter().zip(&ends) {
            self.add_lead(k, ink, &|x| if end[x] > 0 { Fill::Coprime } else { Fill::None });
        }
        self.picture.shade = Shade::Apart(ends);
        self.picture.caption = "They have no variable in common".into();
    }

    /// The middle term among the squares that a criterion accepts.
    fn show_middle(&mut self, via: usize, ink: Ink) {
        let ([first, last], middle) = (self.ends(), self.moment.record.lt(via));
        let (gcd, lcm, extends) = (first.gcd(&last), first.lcm(&last), ink == Ink::Extended);
        self.add_lead(self.pair.i, Ink::First, &|_| Fill::None);
        self.add_lead(self.pair.j, Ink::Second, &|_| Fill::None);
        if extends {
            self.add_landmark("gcd", &gcd);
        }
        self.add_landmark("lcm", &lcm);
        self.add_lead(via, ink, &|x| {
            if middle[x] <= lcm[x] { Fill::Chain } else { Fill::Extended }
        });
        self.picture.shade = Shade::Middles { ends: [first, last], extends };
    }

    /// "(1, 3) involves f₁ and f₃", for each link.
    fn supports(&self, via: usize) -> Text {
        let of_link = |link: Pair| {
            let support = self.moment.support(link)?;
            let members = support.members().map(|k| Text::from(f(k)));
            let members = members.chain(support.has_more().then(|| "others".into()));
            Some(say!("{} involves {}", link, listed(members)))
        };
        Text::joined(self.pair.links(via).into_iter().filter_map(of_link), "; ")
    }
}

/// The reason for the skip with this index.
pub fn skipped(stage: Stage, moment: Moment) -> Draft {
    let (record, math) = (moment.record, stage.math());
    let (event, title) = (record.events()[moment.steps], headline(record, moment.steps));
    let (pair, mut scenery) = (event.pair, Scenery::new(moment, event.pair));
    let lead = |k: usize| math.lead(k, record.lt(k));
    let links = |via| {
        listed(
            pair.links(via)
                .map(|link| moment.settled_at(link).map_or(link.into(), |at| step_link(link, at))),
        )
    };
    let sentence = match event.outcome {
        Outcome::Chain { via } => {
            scenery.show_middle(via, Ink::Chain);
            scenery.picture.caption = say!("{} divides the lcm: no exponent is larger", lt(f(via)));
            say!(
                "{} divides the lcm, and the {} {} are settled. Together they settle this pair.",
                lead(via),
                Keyword::Link.written("links"),
                links(via)
            )
        }
        Outcome::Discarded { rule, via } => {
            scenery.show_middle(via, Ink::Chain);
            scenery.picture.caption = say!("{} divides the lcm: no exponent is larger", lt(f(via)));
            say!("By rule {}, {}.", rule, Reasons { moment, pair }.discard(rule, via))
        }
        Outcome::Extended { via } => {
            scenery.show_middle(via, Ink::Extended);
            scenery.picture.caption = scenery.supports(via);
            say!(
                "{} is a multiple of the gcd, and passes the lcm only in variables that the pair does not share. The {} {} involve no fourth polynomial.",
                lead(via),
                Keyword::Link.written("links"),
                links(via),
            )
        }
        Outcome::Coprime | Outcome::New | Outcome::Zero => {
            scenery.show_coprime();
            say!(
                "{} and {} share no variable. Such a pair never adds anything, so it needs no division.",
                lead(pair.i),
                lead(pair.j)
            )
        }
    };
    scenery.draft(event.outcome.into(), title, sentence)
}

/// An extended skip that only the supports forbid.
pub fn forbidden(
    stage: Stage,
    moment: Moment,
    (via, standing): (usize, Standing),
) -> Option<Draft> {
    let Standing::Outsider { link, outsider } = standing else { return None };
    let pair = moment.record.events()[moment.steps].pair;
    let mut scenery = Scenery::new(moment, pair);
    scenery.show_middle(via, Ink::Extended);
    scenery.add_lead(outsider, Ink::Fails, &|_| Fill::None);
    scenery.picture.caption = scenery.supports(via);
    let sentence = say!(
        "{} meets the {}, which could spare this division. But that holds among three polynomials only, and settling {} took a fourth, {}.",
        stage.math().lead(via, moment.record.lt(via)),
        Keyword::ExtendedCriterion,
        moment.settled_at(link).map(|at| step_link(link, at)),
        f(outsider),
    );
    Some(scenery.draft(
        Tone::Fails,
        say!("No shortcut: {} forbids skipping {}", f(outsider), s(pair.i, pair.j)),
        sentence,
    ))
}
