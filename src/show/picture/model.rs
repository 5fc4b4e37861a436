//! A `Picture` says what to show in terms alone. It knows nothing of pixels.

use super::{Fill, Ink, Look, Marker, Pen, Table};
use crate::math::algebra::{Polynomial, Term};
use crate::show::text::{Math, Text};
use std::rc::Rc;

/// A `Shade` is the rule that colours the squares.
#[derive(Clone)]
pub enum Shade {
    /// The multiples of the corners are shaded. Those that only the corner `new` divides stand out.
    Staircase { new: Option<usize> },
    /// A function colours each term, and a legend explains the colours.
    By { fill: Rc<dyn Fn(&Term) -> Fill>, legend: Vec<(Fill, Text)> },
}

impl Shade {
    /// Colours each term by a function.
    pub fn by(fill: impl Fn(&Term) -> Fill + 'static, legend: &[(Fill, &str)]) -> Self {
        let legend = legend.iter().map(|&(fill, words)| (fill, words.into())).collect();
        Self::By { fill: Rc::new(fill), legend }
    }

    /// Colours nothing.
    pub fn bare() -> Self {
        Self::by(|_| Fill::None, &[])
    }
}

/// A `Connection` is a line from one term to another.
#[derive(Clone)]
pub struct Connection {
    pub from: Term,
    pub to: Term,
    pub ink: Ink,
    pub pen: Pen,
    pub is_arrow: bool,
}

/// A `Picture` is a shading of all terms, with markers on a few of them.
#[derive(Clone)]
pub struct Picture {
    pub shade: Shade,
    /// These are the leading terms of the list, each with the index of its polynomial.
    pub corners: Vec<(usize, Term)>,
    pub markers: Vec<Marker>,
    pub connections: Vec<Connection>,
    /// Other beats of the same argument show these terms. They get squares too, so the grid holds still.
    pub steady: Vec<Term>,
    /// This is the one term in question. A picture with little room shows it and the corners alone.
    pub focus: Option<Term>,
    pub caption: Text,
    /// With three or more variables, this table of exponents stands in for the picture.
    pub table: Option<Table>,
}

impl Picture {
    /// Makes a picture with no markers yet.
    pub fn new(shade: Shade) -> Self {
        Self {
            shade,
            corners: Vec::new(),
            markers: Vec::new(),
            connections: Vec::new(),
            steady: Vec::new(),
            focus: None,
            caption: Text::default(),
            table: None,
        }
    }

    /// Shades the multiples of the leading terms of a list.
    pub fn staircase(list: &[Polynomial]) -> Self {
        let corners = list.iter().map(|g| g.lt().clone()).enumerate().collect();
        Self { corners, ..Self::new(Shade::Staircase { new: None }) }
    }

    /// Puts a marker on each corner.
    pub fn with_corners(mut self, math: Math, ink: Ink) -> Self {
        self.markers.extend(self.corners.iter().map(|(k, lead)| Marker::lead(math, *k, lead, ink)));
        self
    }

    /// Tells whether the shading is the staircase of the corners.
    pub fn is_staircase(&self) -> bool {
        matches!(self.shade, Shade::Staircase { .. })
    }

    /// Returns the colour of a term's square.
    pub fn fill(&self, term: &Term) -> Fill {
        let new = match &self.shade {
            Shade::By { fill, .. } => return fill(term),
            Shade::Staircase { new } => *new,
        };
        match self.corners.iter().find(|(_, lead)| lead.divides(term)) {
            None => Fill::None,
            Some(&(k, _)) if Some(k) == new => Fill::New,
            Some(_) => Fill::Covered,
        }
    }

    /// Returns the entries of the legend for the fills that are drawn.
    pub fn legend(&self, is_drawn: impl Fn(Fill) -> bool) -> Vec<(Fill, Text)> {
        let Shade::By { legend, .. } = &self.shade else {
            return Vec::new();
        };
        legend.iter().filter(|(fill, _)| is_drawn(*fill)).cloned().collect()
    }

    /// Adds the markers of one polynomial. The first becomes solid, and the others are tied to it.
    pub fn add_shape(&mut self, markers: Vec<Marker>) {
        let lead = self.markers.len();
        for mut marker in markers {
            if self.markers.len() == lead {
                marker.look = Look::Solid;
            } else {
                marker.tied_to = Some(lead);
            }
            self.markers.push(marker);
        }
    }

    /// Adds an arrow along which nothing slides.
    pub fn add_arrow(&mut self, from: &Term, to: &Term, ink: Ink) {
        self.add_connection(from, to, ink, Pen::Dashed, true);
    }

    /// Joins two terms with a plain line.
    pub fn add_line(&mut self, from: &Term, to: &Term, pen: Pen) {
        self.add_connection(from, to, Ink::Plain, pen, false);
    }

    fn add_connection(&mut self, from: &Term, to: &Term, ink: Ink, pen: Pen, is_arrow: bool) {
        self.connections.push(Connection {
            from: from.clone(),
            to: to.clone(),
            ink,
            pen,
            is_arrow,
        });
    }
}
