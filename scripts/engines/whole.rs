//! The engine with all of the page's calls, which Experiments, the exports and the single file use.
#![cfg(target_arch = "wasm32")]

use staircase::api::Engine;
use staircase::api::wasm::{Answer, Calls, answer};
use wasm_bindgen::prelude::*;

const LISTS: &[Calls] =
    &[Engine::criteria_call, Engine::steps_call, Engine::view_call, Engine::extra_call];

#[wasm_bindgen]
pub fn call(name: &str, request: JsValue) -> Answer {
    answer(LISTS, Engine::whole, name, request)
}
