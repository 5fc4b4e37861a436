//! These modules explain what the leading terms alone promise.

pub mod chain;
mod diagram;
pub mod evidence;
pub mod proof;
pub mod regions;
pub mod set;
pub mod shading;
pub mod trial;
pub mod triple;

pub use diagram::Framing;
