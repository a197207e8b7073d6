// @compile-fail E0277
use std::{rc::Rc, thread};

fn main() {
    let texture = Rc::new("grass");
    let other = Rc::clone(&texture);
    thread::spawn(move || drop(other));
}
