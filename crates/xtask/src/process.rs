//! Running other programs.

use std::process::{Command, Stdio};

/// Runs a program whose output the user sees.
pub fn run(command: &mut Command) -> Result<(), String> {
    output(command.stdout(Stdio::inherit())).map(drop)
}

/// What a program prints. The user sees its errors.
pub fn output(command: &mut Command) -> Result<String, String> {
    let name = command.get_program().display().to_string();
    let output =
        command.stderr(Stdio::inherit()).output().map_err(|error| format!("cannot run {name}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{name} failed ({})", output.status));
    }
    Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

/// What a program prints, if it is installed and succeeds.
pub fn probe(program: &str, arguments: &[&str]) -> Option<String> {
    let output = Command::new(program).args(arguments).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}
