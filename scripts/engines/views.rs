//! The engine of Ideal, Orders, Learn and the tools.
#![cfg(target_arch = "wasm32")]

use staircase::api::Engine;
use staircase::api::wasm::{Answer, Calls, answer};
use wasm_bindgen::prelude::*;

const LISTS: &[Calls] = &[Engine::criteria_call, Engine::steps_call, Engine::view_call];

#[wasm_bindgen]
pub fn call(name: &str, request: JsValue) -> Answer {
    answer(LISTS, Engine::whole, name, request)
}
