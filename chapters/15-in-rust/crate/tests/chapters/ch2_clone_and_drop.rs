use crate::heap::{assert_blocks, checked};
use crate::values::{Aligned, Tally};
use my_rc::MyRc;

#[test]
fn a_clone_is_counted_and_shares_the_value() {
    checked(|| {
        let tally = Tally::default();
        let first = MyRc::new(tally.value(7));
        let second = MyRc::clone(&first);
        assert!(MyRc::ptr_eq(&first, &second));
        assert_eq!((MyRc::strong_count(&first), tally.clones.get()), (2, 0));
        drop(second);
        assert_eq!(MyRc::strong_count(&first), 1);
    });
}

#[test]
fn only_the_last_drop_destroys_the_value_and_frees_the_block() {
    checked(|| {
        let tally = Tally::default();
        let first = MyRc::new(tally.value(7));
        let second = first.clone();
        drop(first);
        assert_blocks(1);
        assert_eq!((second.number, tally.drops.get()), (7, 0));
        drop(second);
        assert_eq!(tally.drops.get(), 1, "the value is destroyed once");
    });
}

#[test]
fn what_the_value_owns_is_freed_with_it() {
    checked(|| drop(MyRc::new(Box::new(7))));
    checked(|| drop(MyRc::new(MyRc::new(Aligned(7)))));
}
