//! This picture shows that a run keeps the solutions: each new polynomial's curve passes through the
//! points where the given curves meet.

use crate::error::Result;
use crate::math::algebra::Polynomial;
use crate::math::budget::Budget;
use crate::show::picture::curves::{Curve, Plot};
use crate::show::picture::{Board, Ink, Pen};
use crate::show::text::f;

/// At most this many polynomials that are not in play are drawn, in grey.
const MOST_GREY: usize = 4;

/// Draws the curves of a list. Those in play have their colours, and they are drawn last.
pub fn board(
    plot: &Plot,
    list: &[Polynomial],
    inks: &[(usize, Ink)],
    budget: &mut Budget,
) -> Result<Board> {
    let mut inks = inks.to_vec();
    inks.retain(|&(k, ink)| k < list.len() && ink != Ink::Zero);
    if inks.is_empty() {
        inks.extend((0..list.len()).zip([Ink::First, Ink::Second, Ink::Divisor]));
    }
    let curve = |k: usize, pen, ink| Curve {
        polynomial: &list[k],
        name: f(k),
        stands_for: format!("f{}", k + 1),
        pen,
        ink,
    };
    let resting = (0..list.len()).filter(|k| inks.iter().all(|(member, _)| member != k));
    let mut curves: Vec<Curve> =
        resting.take(MOST_GREY).map(|k| curve(k, Pen::Axis, Ink::Plain)).collect();
    for &(k, ink) in &inks {
        let pen = match ink {
            Ink::New => Pen::Broad,
            Ink::Second => Pen::Dashed,
            Ink::Divisor => Pen::Dotted,
            _ => Pen::Solid,
        };
        curves.push(curve(k, pen, ink));
    }
    let mut board = plot.board(&curves, budget)?;
    if !plot.points.is_empty() {
        board.add_caption("Every curve passes through the same points.");
    }
    Ok(board)
}
