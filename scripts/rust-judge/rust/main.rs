//! Runs scripts of operations on `std::rc` or `std::cell`, and prints all that can be observed.
//! The files one folder up do the same in TypeScript: ../twin.ts mirrors this one.
//!
//! Input: `script <level>`, then `<operation> <a> <b>` for each step, then `end`.
//! Output: a line for each step and for each handle left over, then an empty line.

mod blocks;
mod cells;
mod machine;
mod value;

// With `--cfg my_rc`, chapter 15's handles stand in for those of std.
#[cfg(my_rc)]
#[path = "../../../chapters/15-in-rust/my_rc.rs"]
mod my_rc;
#[cfg(my_rc)]
use my_rc::{MyRc as Rc, MyWeak as Weak};
#[cfg(not(my_rc))]
use std::rc::{Rc, Weak};

use cells::Cells;
use machine::Machine;
use std::io::{stdin, stdout, BufRead, BufWriter, Write};
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use value::{say, world, Panic, World};

/// In the order in which the end of a script empties the pools.
const CLEAN_UP: &[&str] =
    &["drop", "decrement", "uninitDrop", "weakFromRaw", "weakDrop", "uninitWeakDrop"];

/// A script uses one of the two.
#[derive(Default)]
struct Machines {
    handles: Machine,
    cells: Cells,
}

fn about_cells() -> bool {
    world(|w| w.level) == cells::LEVEL
}

/// The step's line, or `None` if a pool that it needs is empty.
fn step(machine: &mut Machines, name: &str, a: usize, b: usize) -> Option<String> {
    let Machines { handles, cells } = machine;
    world(|w| w.may_panic = true);
    let run = || if about_cells() { cells.run(name, a, b) } else { handles.run(name, a, b) };
    match catch_unwind(AssertUnwindSafe(run)) {
        Ok(ran) => ran?,
        Err(error) if error.is::<Panic>() => say("caught".into()),
        Err(error) => resume_unwind(error),
    }
    handles.strong.append(&mut world(|w| std::mem::take(&mut w.kept)));
    let said = world(|w| std::mem::take(&mut w.said)).join("; ");
    let shown = if about_cells() { cells.show() } else { handles.show() };
    Some(format!("{name}: {said} | {shown}{}", blocks::show()))
}

fn main() -> std::io::Result<()> {
    let mut out = BufWriter::new(stdout().lock());
    let mut machine = Machines::default();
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
                    let clean_up = if about_cells() { cells::CLEAN_UP } else { CLEAN_UP };
                    while let Some(line) =
                        clean_up.iter().find_map(|name| step(&mut machine, name, 0, 0))
                    {
                        writeln!(out, "end {line}")?;
                    }
                }
                // The pools' own buffers must not look like leaks to valgrind.
                let pools = std::mem::take(&mut machine);
                if world(|w| w.level) == 1 || about_cells() {
                    std::mem::forget(pools);
                }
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
