//! The browser shell. Each engine in `scripts/engines/` answers from some of the lists of calls, and
//! the linker leaves out all that those do not reach.

use crate::api::{Engine, Transport};
use crate::error::{Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::Serializer;
use std::cell::RefCell;
use std::mem::ManuallyDrop;
use wasm_bindgen::prelude::*;

/// A failure is an `Error` that also has its `kind` and `place`.
pub type Answer = std::result::Result<JsValue, js_sys::Error>;
/// One of the lists in `api/calls.rs`.
pub type Calls = fn(&mut Engine, &str, &Request) -> Result<Option<JsValue>>;

thread_local! {
    // Dropping it would link the code of every list into every engine.
    static ENGINE: ManuallyDrop<RefCell<Option<Engine>>> = ManuallyDrop::default();
}

/// A call's request, as a JavaScript object.
pub struct Request(JsValue);

impl Transport for Request {
    type Output = JsValue;

    fn field<T: DeserializeOwned>(&self, name: &str) -> Result<T> {
        let value = js_sys::Reflect::get(&self.0, &name.into()).unwrap_or_default();
        serde_wasm_bindgen::from_value(value).map_err(unusable)
    }

    fn answer<T: Serialize>(&self, answer: &T) -> Result<JsValue> {
        answer.serialize(&Serializer::json_compatible()).map_err(|why| Error::bug(&message(why)))
    }
}

fn message(error: serde_wasm_bindgen::Error) -> String {
    JsValue::from(error).unchecked_into::<js_sys::Error>().message().into()
}

fn unusable(why: serde_wasm_bindgen::Error) -> Error {
    Error::input(format!("An argument cannot be used: {}.", message(why)))
}

#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}

/// Answers a call from the first list that has it. The first call makes the engine.
pub fn answer(lists: &[Calls], make: fn() -> Engine, name: &str, request: JsValue) -> Answer {
    let request = Request(request);
    let answered = ENGINE.with(|engine| {
        let mut engine = engine.borrow_mut();
        let engine = engine.get_or_insert_with(make);
        for list in lists {
            if let Some(answer) = list(engine, name, &request)? {
                return Ok(answer);
            }
        }
        Err(Error::bug(&format!("this engine has no call named {name}")))
    });
    answered.map_err(|error| thrown(error, &request))
}

/// A JavaScript `Error` with the fields of ours.
fn thrown(error: Error, request: &Request) -> js_sys::Error {
    let message = error.to_string();
    let thrown = js_sys::Error::new(&message);
    if let Ok(fields) = request.answer(&Error { message, ..error }) {
        js_sys::Object::assign(&thrown, &fields.unchecked_into());
    }
    thrown
}
