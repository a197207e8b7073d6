// @compile-fail E0277
use std::{marker::PhantomPinned, pin::Pin, rc::Rc};

/// The field says that this type minds being moved.
struct Channel(PhantomPinned);

fn main() {
    let pinned = Rc::pin(Channel(PhantomPinned));
    let plain: Rc<Channel> = Pin::into_inner(pinned);
    let moved = Rc::try_unwrap(plain);
}
