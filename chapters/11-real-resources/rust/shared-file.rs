use std::fs::{self, File};
use std::io::{Result, Write};
use std::rc::Rc;

fn task(name: &str, log: Rc<File>) -> Result<()> {
    writeln!(&*log, "{name} finished")?;
    if let Some(file) = Rc::into_inner(log) {
        file.sync_all()?;
        println!("{name} was the last owner");
    }
    Ok(())
}

fn main() -> Result<()> {
    let path = std::env::temp_dir().join(format!("build-{}.log", std::process::id()));
    let log = Rc::new(File::create_new(&path)?);
    task("compiler", Rc::clone(&log))?;
    task("linter", log)?;

    print!("{}", fs::read_to_string(&path)?);
    fs::remove_file(path)
}
