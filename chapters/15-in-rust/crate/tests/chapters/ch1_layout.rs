use crate::heap::{assert_blocks, watched};
use crate::values::{Aligned, Tally};
use my_rc::MyRc;

#[test]
fn a_new_handle_is_the_one_owner_of_one_block() {
    watched(|| {
        let rc = MyRc::new(7);
        assert_eq!(*rc, 7);
        assert_eq!(MyRc::strong_count(&rc), 1);
        assert_blocks(1);
    });
}

#[test]
fn a_value_moves_in_and_nothing_is_destroyed() {
    let tally = Tally::default();
    let rc = MyRc::new(tally.value(7));
    assert_eq!((rc.number, tally.drops.get()), (7, 0));
}

#[test]
fn equal_values_have_blocks_of_their_own_even_with_no_bytes() {
    let (a, b) = (MyRc::new(()), MyRc::new(()));
    assert!(MyRc::ptr_eq(&a, &a));
    assert!(!MyRc::ptr_eq(&a, &b));
}

#[test]
fn the_value_is_aligned_as_its_type_demands() {
    for rc in [1, 2, 3, 4].map(|number| MyRc::new(Aligned(number))) {
        assert!(std::ptr::from_ref::<Aligned>(&rc).is_aligned());
    }
}
