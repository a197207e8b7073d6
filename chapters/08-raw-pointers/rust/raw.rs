use std::{ffi::c_void, rc::Rc};

extern "C" fn play(user_data: *const c_void) {
    let pointer = user_data.cast::<String>();
    // SAFETY: the pointer came from into_raw, and main still owns that unit.
    let sound = unsafe {
        Rc::increment_strong_count(pointer);
        Rc::from_raw(pointer)
    };
    println!("playing {sound}, strong is {}", Rc::strong_count(&sound));
}

fn main() {
    let mut blank = Rc::<String>::new_uninit();
    Rc::get_mut(&mut blank).unwrap().write(String::from("bell.wav"));
    // SAFETY: the line above wrote the value.
    let sound = unsafe { blank.assume_init() };
    let meter = Rc::downgrade(&sound);

    let pointer = Rc::into_raw(sound);
    play(pointer.cast());

    // SAFETY: this gives up into_raw's unit, once.
    unsafe { Rc::decrement_strong_count(pointer) };
    println!("afterwards: {:?}", meter.upgrade());
}
