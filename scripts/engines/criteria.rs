//! The first screen's engine.
#![cfg(target_arch = "wasm32")]

use staircase::api::Engine;
use staircase::api::wasm::{Answer, Calls, answer};
use wasm_bindgen::prelude::*;

const LISTS: &[Calls] = &[Engine::criteria_call];

#[wasm_bindgen]
pub fn call(name: &str, request: JsValue) -> Answer {
    answer(LISTS, Engine::least, name, request)
}
