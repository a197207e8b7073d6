use crate::heap::{assert_blocks, checked};
use crate::values::Tally;
use my_rc::MyRc;

#[test]
fn make_mut_clones_a_shared_value_once() {
    checked(|| {
        let tally = Tally::default();
        let mut rc = MyRc::new(tally.value(7));
        let other = rc.clone();
        MyRc::make_mut(&mut rc).number += 1;
        MyRc::make_mut(&mut rc).number += 1;
        assert_eq!((rc.number, other.number), (9, 7));
        assert_eq!((tally.clones.get(), MyRc::strong_count(&other)), (1, 1));
    });
}

#[test]
fn make_mut_moves_the_value_away_from_weak_handles() {
    checked(|| {
        let tally = Tally::default();
        let mut rc = MyRc::new(tally.value(7));
        let weak = MyRc::downgrade(&rc);
        MyRc::make_mut(&mut rc).number += 1;
        assert_blocks(2);
        assert!(weak.upgrade().is_none());
        assert_eq!((rc.number, MyRc::weak_count(&rc)), (8, 0));
        assert_eq!((tally.clones.get(), tally.drops.get()), (0, 0));
    });
}

#[test]
fn unwrap_or_clone_clones_only_for_an_owner_that_is_not_the_last() {
    checked(|| {
        let tally = Tally::default();
        let rc = MyRc::new(tally.value(7));
        assert_eq!(MyRc::unwrap_or_clone(rc.clone()).number, 7);
        assert_eq!(MyRc::unwrap_or_clone(rc).number, 7);
        assert_eq!((tally.clones.get(), tally.drops.get()), (1, 2));
    });
}
