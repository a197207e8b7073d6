use crate::heap::{assert_blocks, checked};
use crate::values::Tally;
use my_rc::MyRc;

#[test]
fn get_mut_writes_through_the_only_handle() {
    checked(|| {
        let mut rc = MyRc::new(7);
        *MyRc::get_mut(&mut rc).expect("it is the only handle") += 1;
        assert_eq!(*rc, 8);
    });
}

#[test]
fn get_mut_refuses_while_there_is_another_handle_of_either_kind() {
    checked(|| {
        let mut rc = MyRc::new(7);
        let other = rc.clone();
        assert!(MyRc::get_mut(&mut rc).is_none(), "two writers (I6)");
        let weak = MyRc::downgrade(&other);
        drop(other);
        assert!(MyRc::get_mut(&mut rc).is_none(), "it could upgrade (I6)");
        drop(weak);
        assert!(MyRc::get_mut(&mut rc).is_some());
    });
}

#[test]
fn into_inner_gives_the_value_to_the_last_owner() {
    checked(|| {
        let first = MyRc::new(7);
        let second = first.clone();
        assert_eq!(MyRc::into_inner(first), None);
        assert_eq!(MyRc::into_inner(second), Some(7));
    });
}

#[test]
fn try_unwrap_gives_a_shared_handle_back() {
    checked(|| {
        let rc = MyRc::new(7);
        let back = MyRc::try_unwrap(rc.clone()).expect_err("it is shared");
        assert_eq!(MyRc::strong_count(&back), 2);
    });
}

#[test]
fn try_unwrap_moves_the_value_out_and_leaves_weak_handles_dead() {
    checked(|| {
        let tally = Tally::default();
        let rc = MyRc::new(tally.value(7));
        let weak = MyRc::downgrade(&rc);
        let Ok(value) = MyRc::try_unwrap(rc) else {
            panic!("a weak handle is no owner")
        };
        assert_blocks(1);
        assert!(weak.upgrade().is_none());
        drop(weak);
        assert_eq!((value.number, tally.drops.get()), (7, 0));
    });
}
