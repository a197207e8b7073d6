//! Runs scripts of operations on `std::rc`, and prints all that can be observed.
//! The files one folder up do the same in TypeScript: ../twin.ts mirrors this one.
//!
//! Input: `script <level>`, then `<operation> <a> <b>` for each step, then `end`.
//! Output: a line for each step and for each handle left over, then an empty line.

mod blocks;
mod machine;
mod value;

use machine::Machine;
use std::io::{stdin, stdout, BufRead, BufWriter, Write};
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use value::{say, world, Panic, World};

/// In the order in which the end of a script empties the pools.
const CLEAN_UP: [&str; 6] =
    ["drop", "decrement", "uninitDrop", "weakFromRaw", "weakDrop", "uninitWeakDrop"];

/// The step's line, or `None` if a pool that it needs is empty.
fn step(machine: &mut Machine, name: &str, a: usize, b: usize) -> Option<String> {
    world(|w| w.may_panic = true);
    match catch_unwind(AssertUnwindSafe(|| machine.run(name, a, b))) {
        Ok(ran) => ran?,
        Err(error) if error.is::<Panic>() => say("caught".into()),
        Err(error) => resume_unwind(error),
    }
    machine.strong.append(&mut world(|w| std::mem::take(&mut w.kept)));
    let said = world(|w| std::mem::take(&mut w.said)).join("; ");
    Some(format!("{name}: {said} | {}{}", machine.show(), blocks::show()))
}

fn main() -> std::io::Result<()> {
    let mut out = BufWriter::new(stdout().lock());
    let mut machine = Machine::default();
    let number = |word: &str| word.parse::<usize>().expect("an operand is a number");

    for line in stdin().lock().lines() {
        let line = line?;
        match line.split(' ').collect::<Vec<_>>()[..] {
            ["script", level] => {
                world(|w| *w = World { level: number(level), ..World::default() });
                blocks::start_counting();
            }
            ["end"] => {
                // Level 1 cannot drop yet.
                if world(|w| w.level) > 1 {
                    while let Some(line) =
                        CLEAN_UP.iter().find_map(|name| step(&mut machine, name, 0, 0))
                    {
                        writeln!(out, "end {line}")?;
                    }
                }
                std::mem::forget(std::mem::take(&mut machine));
                writeln!(out, "end{}\n", blocks::show())?;
            }
            [name, a, b] => {
                let line = step(&mut machine, name, number(a), number(b));
                writeln!(out, "{}", line.as_deref().unwrap_or("skipped"))?;
            }
            _ => panic!("cannot read the line {line:?}"),
        }
    }
    out.flush()
}
