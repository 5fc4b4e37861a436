//! The `staircase` program starts here, and hands over to the library's command line.

fn main() -> std::process::ExitCode {
    staircase::api::cli::main()
}
