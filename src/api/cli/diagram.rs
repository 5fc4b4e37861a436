//! `staircase diagram`: the Criteria view's picture, as a file.

use crate::api::commands::Options;
use crate::error::{Error, Result};
use crate::show::criteria::regions::Regions;
use crate::show::export::figure::{Diagram, FigureFormat};
use crate::show::picture::solid::Viewpoint;
use crate::show::picture::{Fill, MarkKind, drawn_variables};
use crate::show::text::Words;
use std::path::PathBuf;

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

pub fn write(drawing: &Drawing, options: &Options) -> Result<()> {
    let Drawing { t1, t3, middle, axes, output } = drawing;
    let format = match output
        .extension()
        .and_then(|ending| ending.to_str())
        .map(str::to_lowercase)
        .as_deref()
    {
        Some("svg") => FigureFormat::Svg,
        Some("tex") => FigureFormat::Tikz,
        _ => {
            return Err(Error::input(format!(
                "{} must end in .svg, or in .tex for TikZ.",
                output.display()
            )));
        }
    };
    let texts = [t1.clone(), middle.clone().unwrap_or("1".into()), t3.clone()];
    let (ring, mut terms) = crate::api::criteria::read_drawable(&texts, options.overrides())?;
    if let Some(stranger) = axes.iter().find(|name| !ring.variables.contains(name)) {
        return Err(Error::input(format!(
            "The axis {stranger} is not among the variables ({}).",
            ring.variables.join(", ")
        )));
    } else if axes.len() > 2 {
        return Err(Error::input("A slice has two axes."));
    }
    if middle.is_none() {
        terms[1] = terms[0].gcd(&terms[2]);
    }
    let is_solid = ring.variables.len() == 3 && axes.is_empty();
    let drawn = &drawn_variables(&ring, axes)[..if is_solid { 3 } else { 2 }];
    let mut scene = Regions {
        ring: &ring,
        terms: &terms,
        moving: 1,
        size: 3,
        shows_timing: false,
        shows_below: false,
    }
    .scene(drawn, &[]);
    if middle.is_none() {
        scene.marks.retain(|mark| mark.kind != MarkKind::Middle);
        scene.segments.clear();
    }
    let diagram = match is_solid {
        true => Diagram::Solid {
            scene,
            from: Viewpoint { yaw: 0.6, pitch: 0.42, air: Fill::None, slice: None },
        },
        false => Diagram::Flat { scene },
    };
    std::fs::write(output, diagram.written(format, Words::Paper)?)
        .map_err(|why| Error::input(format!("{} cannot be written: {why}.", output.display())))
}
