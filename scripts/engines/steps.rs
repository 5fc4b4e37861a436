//! The engine that steps through a run and plays the proofs. It is the light one.
#![cfg(target_arch = "wasm32")]

use staircase::api::Engine;
use staircase::api::wasm::{Answer, Calls, answer};
use wasm_bindgen::prelude::*;

const LISTS: &[Calls] = &[Engine::steps_call];

#[wasm_bindgen]
pub fn call(name: &str, request: JsValue) -> Answer {
    answer(LISTS, Engine::light, name, request)
}
