use my_rc::{MyRc, MyWeak};
use std::marker::PhantomData;

/// Rust prefers a type's own constant to a trait's, where the bound allows it.
struct Is<T>(PhantomData<T>);

#[allow(dead_code)]
impl<T: Send> Is<T> {
    const SEND: bool = true;
}

#[allow(dead_code)]
impl<T: Sync> Is<T> {
    const SYNC: bool = true;
}

#[allow(dead_code)]
trait Otherwise {
    const SEND: bool = false;
    const SYNC: bool = false;
}

impl<T> Otherwise for Is<T> {}

#[test]
fn no_handle_can_reach_another_thread() {
    let strong = [Is::<MyRc<u8>>::SEND, Is::<MyRc<u8>>::SYNC];
    let weak = [Is::<MyWeak<u8>>::SEND, Is::<MyWeak<u8>>::SYNC];
    assert_eq!(strong, [false, false], "MyRc: [Send, Sync]");
    assert_eq!(weak, [false, false], "MyWeak: [Send, Sync]");
}

#[test]
fn a_handle_is_one_word_and_so_is_an_optional_strong_one() {
    assert_eq!(size_of::<MyRc<u8>>(), size_of::<usize>());
    assert_eq!(size_of::<MyWeak<u8>>(), size_of::<usize>());
    assert_eq!(size_of::<Option<MyRc<u8>>>(), size_of::<usize>());
}

#[test]
fn both_handles_are_covariant() {
    type Both<'a> = (MyRc<&'a str>, MyWeak<&'a str>);
    // If this does not compile, look for a `*mut` or a `Cell` around the `T`.
    fn shorten<'a>(both: Both<'static>) -> Both<'a> {
        both
    }
    let (rc, _) = shorten((MyRc::new("text"), MyWeak::new()));
    assert_eq!(*rc, "text");
}
