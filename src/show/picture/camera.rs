//! A camera projects a box of cubes onto the page, in parallel.

use super::Point;
use serde::{Deserialize, Serialize};

/// A `Spot` is a place in the box. The cube of the term 1 reaches from 0 to 1 along each axis.
pub type Spot = [f64; 3];

/// A `Viewpoint` is the direction from which a solid is seen, in radians.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(ts_rs::TS))]
pub struct Viewpoint {
    /// This is the angle around the upright axis.
    pub yaw: f64,
    /// This is the angle above the floor.
    pub pitch: f64,
}

impl Viewpoint {
    /// A solid is seen from here until the reader turns it.
    pub const USUAL: Self = Self { yaw: 0.6, pitch: 0.42 };
}

/// A `Camera` fits the whole box into a room, and keeps it in the middle.
pub struct Camera {
    pub size: Spot,
    /// An edge of a cube is this many pixels long if it runs across the page, and this many if it runs up.
    pub scale: Point,
    middle: Point,
    /// These are the directions of the viewer, and of the page's right and up.
    eye: Spot,
    right: Spot,
    up: Spot,
}

impl Camera {
    /// Aims at a box of this size, and leaves a margin on each side of it. The cubes may be
    /// `stretch` times as wide as they are high, so that a tall box uses a wide room.
    pub fn new(size: Spot, from: Viewpoint, room: Point, margin: Point, stretch: f64) -> Self {
        let (sin_yaw, cos_yaw) = from.yaw.sin_cos();
        let (sin_pitch, cos_pitch) = from.pitch.sin_cos();
        let eye = [cos_yaw * cos_pitch, sin_yaw * cos_pitch, sin_pitch];
        let right = [-sin_yaw, cos_yaw, 0.0];
        let up = [-cos_yaw * sin_pitch, -sin_yaw * sin_pitch, cos_pitch];
        let across = (room.0 - 2.0 * margin.0) / extent(&size, &right);
        let upright = (room.1 - 2.0 * margin.1) / extent(&size, &up);
        let middle = (room.0 / 2.0, room.1 / 2.0);
        let upright = upright.min(across).max(1.0);
        let scale = (across.min(stretch * upright).max(1.0), upright);
        Self { size, scale, middle, eye, right, up }
    }

    /// Tells whether the viewer stands on the side of the larger exponents along an axis.
    pub fn is_ahead(&self, axis: usize) -> bool {
        self.eye[axis] > 0.0
    }

    /// Returns where a spot is drawn, to a tenth of a pixel.
    pub fn project(&self, spot: &Spot) -> Point {
        let across = (10.0 * self.scale.0 * self.toward(&self.right, spot)).round() / 10.0;
        let up = (10.0 * self.scale.1 * self.toward(&self.up, spot)).round() / 10.0;
        (self.middle.0 + across, self.middle.1 - up)
    }

    fn toward(&self, direction: &Spot, spot: &Spot) -> f64 {
        (0..3).map(|x| direction[x] * (spot[x] - self.size[x] / 2.0)).sum()
    }

    /// Returns the corners of a rectangle that starts at `from` and is square to an axis.
    pub fn wall(&self, from: &Spot, axis: usize, size: &Spot) -> Vec<Point> {
        let u = (axis + 1) % 3;
        let v = (axis + 2) % 3;
        let second = along(from, u, from[u] + size[u]);
        let third = along(&second, v, from[v] + size[v]);
        let fourth = along(from, v, from[v] + size[v]);
        [from, &second, &third, &fourth].into_iter().map(|spot| self.project(spot)).collect()
    }

    /// Returns a place for the label at `n` along an axis. It is `gap` away from an edge of the box's
    /// outline, where no cube hides it.
    pub fn beside(&self, axis: usize, n: f64, gap: f64) -> Point {
        let near = |x: usize| if self.is_ahead(x) { self.size[x] + gap } else { -gap };
        let far = |x: usize| if self.is_ahead(x) { -gap / 2.0 } else { self.size[x] + gap / 2.0 };
        let spot = match axis {
            0 => [n, near(1), far(2)],
            1 => [near(0), n, far(2)],
            _ => [near(0), far(1), n],
        };
        self.project(&spot)
    }

    /// Returns the lines that rule the three walls behind the cubes into squares.
    pub fn rules(&self) -> Vec<[Point; 2]> {
        let mut rules = Vec::new();
        for (axis, other) in [(0, 1), (0, 2), (1, 0), (1, 2), (2, 0), (2, 1)] {
            let depth = if self.is_ahead(axis) { 0.0 } else { self.size[axis] };
            let behind = along(&[0.0; 3], axis, depth);
            let third = 3 - axis - other;
            for n in 0..=self.size[other] as usize {
                let start = along(&behind, other, n as f64);
                let end = along(&start, third, self.size[third]);
                rules.push([self.project(&start), self.project(&end)]);
            }
        }
        rules
    }
}

/// Returns how long a box looks in a direction.
fn extent(size: &Spot, direction: &Spot) -> f64 {
    (0..3).map(|x| size[x] * direction[x].abs()).sum()
}

/// Returns the same spot with one coordinate changed. It borrows the old array and builds a new one,
/// because rustc 1.95 miscompiles a closure that is called twice with an array that it takes by value
/// and changes.
pub fn along(spot: &Spot, axis: usize, value: f64) -> Spot {
    std::array::from_fn(|x| if x == axis { value } else { spot[x] })
}
