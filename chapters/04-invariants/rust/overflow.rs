use std::{mem, panic, rc::Rc};

fn main() {
    let file = Rc::new(7_usize);

    // A shortcut to a nearly full count. It leans on the private layout of
    // Rc's block, where strong is two words before this value.
    unsafe { *Rc::as_ptr(&file).cast_mut().sub(2) = usize::MAX - 1 };

    mem::forget(Rc::clone(&file));
    println!("full: {}", Rc::strong_count(&file) == usize::MAX);

    let outcome = panic::catch_unwind(|| Rc::clone(&file));
    println!("still running, after a panic: {}", outcome.is_err());
}
