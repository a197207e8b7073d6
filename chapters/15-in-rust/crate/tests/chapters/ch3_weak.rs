use crate::heap::{assert_blocks, checked};
use crate::values::Tally;
use my_rc::{MyRc, MyWeak};
use std::cell::{Cell, RefCell};

#[test]
fn a_weak_handle_keeps_the_block_but_not_the_value() {
    checked(|| {
        let tally = Tally::default();
        let rc = MyRc::new(tally.value(7));
        let weak = MyRc::downgrade(&rc);
        drop(rc);
        assert_eq!(tally.drops.get(), 1);
        assert_blocks(1);
        assert!(weak.upgrade().is_none());
        assert_eq!((weak.strong_count(), weak.weak_count()), (0, 0));
        drop(weak);
        assert_eq!(tally.drops.get(), 1, "the value is destroyed once");
    });
}

#[test]
fn an_upgrade_is_a_full_owner() {
    checked(|| {
        let rc = MyRc::new(7);
        let weak = MyRc::downgrade(&rc);
        let upgraded = weak.upgrade().expect("the value is alive");
        assert_eq!((weak.strong_count(), weak.weak_count()), (2, 1));
        drop((rc, weak));
        assert_blocks(1);
        assert_eq!((*upgraded, MyRc::weak_count(&upgraded)), (7, 0));
    });
}

#[test]
fn each_weak_clone_keeps_the_block() {
    checked(|| {
        let rc = MyRc::new(7);
        let first = MyRc::downgrade(&rc);
        let second = first.clone();
        assert!(first.ptr_eq(&second));
        drop((rc, first));
        assert_blocks(1);
        assert!(second.upgrade().is_none());
    });
}

#[test]
fn handles_to_nothing_have_no_block() {
    checked(|| {
        let empty = MyWeak::<u32>::new();
        assert_blocks(0);
        assert!(empty.upgrade().is_none());
        assert_eq!((empty.strong_count(), empty.weak_count()), (0, 0));
        assert!(empty.ptr_eq(&empty.clone()));
        assert!(!empty.ptr_eq(&MyRc::downgrade(&MyRc::new(7))));
    });
}

#[test]
fn the_destructor_cannot_upgrade_and_may_drop_the_last_weak_handle() {
    struct Node<'a>(RefCell<MyWeak<Node<'a>>>, &'a Cell<Option<usize>>);
    impl Drop for Node<'_> {
        fn drop(&mut self) {
            let own = self.0.take();
            self.1.set(Some(own.strong_count()));
            drop(own);
            if !std::thread::panicking() {
                assert_blocks(1);
            }
        }
    }
    checked(|| {
        let seen = Cell::new(None);
        let rc = MyRc::new(Node(RefCell::default(), &seen));
        rc.0.replace(MyRc::downgrade(&rc));
        drop(rc);
        assert_eq!(seen.get(), Some(0), "strong, as the destructor saw it");
    });
}
