//! Writes the JavaScript bindings of a compiled engine.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, compiled, folder, name] = &Vec::from_iter(std::env::args())[..] else {
        return Err("Usage: bindgen COMPILED.wasm FOLDER NAME".into());
    };
    let mut bindgen = wasm_bindgen_cli_support::Bindgen::new();
    bindgen
        .input_path(compiled)
        .out_name(name)
        .web(true)?
        .typescript(true)
        // After a trap an engine's memory cannot be trusted, so its caller starts a fresh instance.
        .reset_state_function(true)
        .omit_default_module_path(true)
        .remove_name_section(true);
    Ok(bindgen.generate(folder)?)
}
