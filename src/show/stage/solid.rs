//! A picture in three variables as a box of cubes.

use super::Stage;
use super::picture::{Ink, Look, Picture};
use crate::show::picture::{Axis, Fill, MarkKind, Scene};
use crate::show::text::f;

const MAX_MARKS: usize = 30;

pub fn scene(stage: Stage, picture: &Picture, variables: &[usize]) -> Scene {
    let tokens =
        picture.tokens.iter().filter(|token| token.is_seen_at_rest() && token.look != Look::Ghost);
    let tokens = Vec::from_iter(tokens.take(MAX_MARKS));
    let axis = |&x: &usize| {
        let terms = tokens.iter().map(|token| &token.term).chain(stage.run.iter().map(|g| g.lt()));
        let exponents = Vec::from_iter(terms.chain(&picture.steady).map(|term| term[x]));
        let length = exponents.iter().max().unwrap_or(&0).saturating_add(2).max(3);
        Axis::new(&stage.ring.variables, x, length, exponents)
    };
    // The solid is what lies under the staircase, whatever else the flat picture shades.
    let fill = |square: &_| match picture.corners.iter().any(|(_, lead)| lead.divides(square)) {
        true if picture.fill(square) == Fill::New => Fill::New,
        true => Fill::Covered,
        false => Fill::None,
    };
    let mut scene =
        Scene::filled(variables.iter().map(axis).collect(), &stage.ring.unit_term(), fill);
    for (k, lead) in picture.corners.iter().take(MAX_MARKS) {
        if tokens.iter().all(|token| token.term != *lead) {
            scene.mark(lead, MarkKind::Other, f(*k), Some(*k), None);
        }
    }
    for token in tokens {
        let kind = match (token.ink, token.look) {
            (Ink::New, _) => MarkKind::New,
            (Ink::Zero, _) | (_, Look::Struck | Look::Landmark) => MarkKind::Other,
            (_, Look::Solid) => MarkKind::End,
            _ => MarkKind::Middle,
        };
        scene.mark(&token.term, kind, &token.label, token.member, None);
    }
    scene
}
