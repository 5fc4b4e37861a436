//! One unoptimised engine with every call. `scripts/dev` serves it, the tests hold the other engines
//! against it, and it tells the TypeScript types of the calls.
#![cfg(target_arch = "wasm32")]

use staircase::api::wasm::{Answer, Calls, answer};
use staircase::api::{CommandCalls, CriteriaCalls, Engine, ExtraCalls, StepsCalls, ViewCalls};
use std::collections::BTreeMap;
use ts_rs::{Config, TS, TypeVisitor};
use wasm_bindgen::prelude::*;

const LISTS: &[Calls] = &[
    Engine::criteria_call,
    Engine::steps_call,
    Engine::view_call,
    Engine::extra_call,
    Engine::command_call,
];

#[wasm_bindgen]
pub fn call(name: &str, request: JsValue) -> Answer {
    answer(LISTS, Engine::whole, name, request)
}

struct Declarations {
    config: Config,
    by_name: BTreeMap<String, String>,
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        if T::output_path().is_some() && !self.by_name.contains_key(&T::ident(&self.config)) {
            let declaration =
                format!("{}export {}\n", T::docs().unwrap_or_default(), T::decl(&self.config));
            self.by_name.insert(T::ident(&self.config), declaration);
            T::visit_dependencies(self);
        }
    }
}

#[wasm_bindgen]
pub fn types() -> String {
    let config = Config::new().with_large_int("number");
    let mut declarations = Declarations { config, by_name: BTreeMap::new() };
    declarations.visit::<CriteriaCalls>();
    declarations.visit::<StepsCalls>();
    declarations.visit::<ViewCalls>();
    declarations.visit::<ExtraCalls>();
    declarations.visit::<CommandCalls>();
    declarations.visit::<staircase::Error>();
    Vec::from_iter(declarations.by_name.into_values()).join("\n")
}
