//! These modules explain what the leading terms alone promise.

pub mod chain;
pub mod evidence;
pub mod regions;
pub mod set;
pub mod shading;
pub mod trial;
pub mod triple;
