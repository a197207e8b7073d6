use std::rc::{Rc, Weak};

fn report(weak: &Weak<String>) {
    let (strong_count, weak_count) = (weak.strong_count(), weak.weak_count());
    println!("{strong_count} strong, {weak_count} weak: {:?}", weak.upgrade());
}

fn main() {
    let tab = Rc::new(String::from("notes.md"));
    let search = Rc::downgrade(&tab);
    report(&search);

    drop(tab);
    report(&search);

    report(&Weak::new());
}
