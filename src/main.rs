fn main() -> std::process::ExitCode {
    staircase::api::cli::main()
}
