use crate::heap::{assert_blocks, checked};
use crate::values::{Aligned, Tally};
use my_rc::{MyRc, MyWeak};

#[test]
fn a_raw_pointer_keeps_its_unit_and_finds_the_header_again() {
    checked(|| {
        let rc = MyRc::new(Aligned(7));
        let address = MyRc::as_ptr(&rc);
        assert_eq!(address, std::ptr::from_ref(&*rc));
        let pointer = MyRc::into_raw(rc);
        assert_blocks(1);
        assert_eq!(pointer, address);
        // SAFETY: this takes back the unit that `into_raw` left.
        let back = unsafe { MyRc::from_raw(pointer) };
        assert_eq!((MyRc::strong_count(&back), back.0), (1, 7));
    });
}

#[test]
fn a_raw_pointer_can_be_cloned_and_dropped() {
    checked(|| {
        let tally = Tally::default();
        let pointer = MyRc::into_raw(MyRc::new(tally.value(7)));
        // SAFETY: we hold one unit, then two, then one.
        unsafe {
            MyRc::increment_strong_count(pointer);
            MyRc::decrement_strong_count(pointer);
            assert_eq!(tally.drops.get(), 0);
            MyRc::decrement_strong_count(pointer);
        }
        assert_eq!(tally.drops.get(), 1);
    });
}

#[test]
fn a_weak_handle_survives_the_trip_with_no_value_or_no_block() {
    checked(|| {
        let rc = MyRc::new(Aligned(7));
        let weak = MyRc::downgrade(&rc);
        assert_eq!(weak.as_ptr(), MyRc::as_ptr(&rc));
        let pointers = [weak.into_raw(), MyWeak::new().into_raw()];
        drop(rc);
        assert_blocks(1);
        for pointer in pointers {
            // SAFETY: each came from `into_raw`, and is taken back once.
            assert!(unsafe { MyWeak::from_raw(pointer) }.upgrade().is_none());
        }
    });
}

#[test]
fn an_unwritten_block_has_nothing_to_destroy_until_assume_init() {
    checked(|| {
        let tally = Tally::default();
        let mut rc = MyRc::new_uninit();
        let slot = MyRc::get_mut(&mut rc).expect("it is the only handle");
        slot.write(tally.value(7));
        // SAFETY: the value has just been written.
        let rc = unsafe { rc.assume_init() };
        assert_eq!((rc.number, MyRc::strong_count(&rc)), (7, 1));
        drop((rc, MyRc::<Box<u32>>::new_uninit()));
        assert_eq!(tally.drops.get(), 1);
    });
}
