use crate::heap::{assert_blocks, checked};
use crate::values::{assert_panics, planned_panic};
use my_rc::{MyRc, MyWeak};
use std::cell::Cell;

#[test]
fn a_builder_that_panics_leaves_a_dead_block_to_its_weak_handles() {
    checked(|| {
        let mut kept = MyWeak::<u32>::new();
        assert_panics(|| {
            MyRc::new_cyclic(|weak| {
                kept = weak.clone();
                planned_panic()
            })
        });
        assert_blocks(1);
        assert!(kept.upgrade().is_none());
    });
}

#[test]
fn a_clone_that_drops_the_other_owner_leaves_nothing_behind() {
    struct Sheds(Cell<Option<MyRc<Sheds>>>);
    impl Clone for Sheds {
        fn clone(&self) -> Self {
            drop(self.0.take());
            assert!(self.0.take().is_none(), "the value went during its clone");
            Sheds(Cell::new(None))
        }
    }
    checked(|| {
        let mut rc = MyRc::new(Sheds(Cell::new(None)));
        rc.0.set(Some(rc.clone()));
        MyRc::make_mut(&mut rc);
        assert_blocks(1);
    });
}

#[test]
fn a_clone_that_panics_leaves_both_handles_as_they_were() {
    struct Fragile;
    impl Clone for Fragile {
        fn clone(&self) -> Self {
            planned_panic()
        }
    }
    checked(|| {
        let mut rc = MyRc::new(Fragile);
        let other = rc.clone();
        assert_panics(|| MyRc::make_mut(&mut rc));
        assert!(MyRc::ptr_eq(&rc, &other));
        assert_eq!(MyRc::strong_count(&other), 2);
    });
}

#[test]
fn a_destructor_that_panics_leaks_no_block() {
    struct Bomb;
    impl Drop for Bomb {
        fn drop(&mut self) {
            // A second panic would abort all the tests.
            if !std::thread::panicking() {
                planned_panic()
            }
        }
    }
    checked(|| assert_panics(|| drop(MyRc::new(Bomb))));
}
