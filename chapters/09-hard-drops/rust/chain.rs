use std::{env, process::Command, rc::Rc};

struct Edit {
    previous: Option<Rc<Edit>>,
}

fn drop_history(how: &str) {
    let mut history = None;
    for _ in 0..1_000_000 {
        history = Some(Rc::new(Edit { previous: history }));
    }
    if how == "by a loop" {
        while let Some(edit) = history.and_then(Rc::into_inner) {
            history = edit.previous;
        }
    }
}

fn main() {
    if let Some(how) = env::args().nth(1) {
        return drop_history(&how);
    }
    // An overflow aborts, so each attempt gets a process of its own.
    for how in ["by drop glue", "by a loop"] {
        let program = env::current_exe().unwrap();
        let run = Command::new(program).arg(how).output().unwrap();
        let finished = run.status.success();
        let overflowed = String::from_utf8_lossy(&run.stderr).contains("overflowed");
        println!("{how}: finished {finished}, overflowed {overflowed}");
    }
}
