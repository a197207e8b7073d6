use crate::heap::checked;
use my_rc::{MyRc, MyWeak};

struct Node(MyWeak<Node>);

#[test]
fn a_builder_cannot_upgrade_the_handle_that_it_is_lent() {
    checked(|| {
        let rc = MyRc::new_cyclic(|weak| (weak.strong_count(), weak.weak_count()));
        assert_eq!(*rc, (0, 0));
        assert_eq!((MyRc::strong_count(&rc), MyRc::weak_count(&rc)), (1, 0));
    });
}

#[test]
fn a_clone_of_that_handle_leads_to_the_finished_value() {
    checked(|| {
        let rc = MyRc::new_cyclic(|weak| Node(weak.clone()));
        assert_eq!(MyRc::weak_count(&rc), 1);
        let again = rc.0.upgrade().expect("the value is built");
        assert!(MyRc::ptr_eq(&rc, &again));
    });
}
