use std::{panic, rc::Rc};

struct File(&'static str);

impl Drop for File {
    fn drop(&mut self) {
        println!("closing {}", self.0);
        if self.0 != "b.log" {
            panic!("cannot flush {}", self.0);
        }
    }
}

fn main() {
    // Keeps each panic's own report out of the output.
    panic::set_hook(Box::new(|_| {}));

    let files = Rc::new([File("a.log"), File("b.log")]);
    let viewer = Rc::downgrade(&files);
    let caught = panic::catch_unwind(|| drop(files)).is_err();
    println!("caught: {caught}, upgrades: {}\n", viewer.upgrade().is_some());

    let files = Rc::new([File("a.log"), File("c.log"), File("b.log")]);
    let caught = panic::catch_unwind(|| drop(files)).is_err();
    println!("caught: {caught}");
}
