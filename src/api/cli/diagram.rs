//! The command `staircase diagram` writes the picture of the Criteria view to a file.

use crate::api::commands::Options;
use crate::api::criteria::read_drawable;
use crate::error::{Error, Result};
use crate::math::algebra::Ring;
use crate::show::criteria::Framing;
use crate::show::criteria::regions::Regions;
use crate::show::export::figure::{Diagram, FigureFormat};
use crate::show::picture::{Room, drawn_variables};
use crate::show::text::Words;
use std::path::PathBuf;

const ROOM: Room = Room::new(500.0, 420.0);

/// A `Drawing` holds the arguments of the command.
#[derive(clap::Args)]
pub struct Drawing {
    /// The first term, such as x^2*y^3
    t1: String,
    /// The last term
    t3: String,
    /// A middle term to mark
    #[arg(long, value_name = "T2")]
    middle: Option<String>,
    /// Two variables to draw, such as x,z; the slice goes through the middle term, or else the gcd
    #[arg(long, value_delimiter = ',')]
    axes: Vec<String>,
    /// Where to write: FILE.svg, or FILE.tex for TikZ
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
}

impl Drawing {
    fn format(&self) -> Result<FigureFormat> {
        let ending = self.output.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        match ending.as_str() {
            "svg" => Ok(FigureFormat::Svg),
            "tex" => Ok(FigureFormat::Tikz),
            _ => Err(Error::input(format!(
                "{} must end in .svg, or in .tex for TikZ.",
                self.output.display()
            ))),
        }
    }

    /// Chooses three variables for a solid, or two for a slice.
    fn variables(&self, ring: &Ring) -> Result<Vec<usize>> {
        if let Some(stranger) = self.axes.iter().find(|name| !ring.variables.contains(name)) {
            let known = ring.variables.join(", ");
            return Err(Error::input(format!(
                "The axis {stranger} is not among the variables ({known})."
            )));
        }
        if self.axes.len() > 2 {
            return Err(Error::input("A slice has two axes."));
        }
        let is_solid = ring.variables.len() == 3 && self.axes.is_empty();
        let mut variables = drawn_variables(ring, &self.axes);
        variables.truncate(if is_solid { 3 } else { 2 });
        Ok(variables)
    }
}

/// Draws the diagram, and writes it to its file.
pub fn write(drawing: &Drawing, options: &Options) -> Result<()> {
    let Drawing { t1, t3, middle, output, .. } = drawing;
    let format = drawing.format()?;
    let texts = [t1.clone(), middle.clone().unwrap_or("1".into()), t3.clone()];
    let (ring, mut terms) = read_drawable(&texts, options.overrides())?;
    let variables = drawing.variables(&ring)?;
    if middle.is_none() {
        terms[1] = terms[0].gcd(&terms[2]);
    }
    let regions = Regions {
        ring: &ring,
        terms: &terms,
        moving: 1,
        size: 3,
        shows_middle: middle.is_some(),
        shows_timing: false,
        shows_below: false,
    };
    let board =
        regions.board(&Framing { variables: &variables, frozen: &[], room: ROOM, sliced_by: None });
    let text = Diagram::Board { board: Box::new(board) }.written(format, Words::Paper)?;
    std::fs::write(output, text)
        .map_err(|why| Error::input(format!("{} cannot be written: {why}.", output.display())))
}
