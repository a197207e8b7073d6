//! Values that tell a test what happened to them.

use std::cell::Cell;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

/// Counts the drops and clones of the values that it makes.
#[derive(Default)]
pub struct Tally {
    pub drops: Cell<u32>,
    pub clones: Cell<u32>,
}

impl Tally {
    pub fn value(&self, number: u32) -> Counted<'_> {
        let tally = self;
        Counted { number, tally }
    }
}

pub struct Counted<'a> {
    pub number: u32,
    tally: &'a Tally,
}

impl Clone for Counted<'_> {
    fn clone(&self) -> Self {
        self.tally.clones.set(self.tally.clones.get() + 1);
        self.tally.value(self.number)
    }
}

impl Drop for Counted<'_> {
    fn drop(&mut self) {
        self.tally.drops.set(self.tally.drops.get() + 1);
    }
}

/// Too strictly aligned to start straight after a header of 16 bytes.
#[repr(align(64))]
pub struct Aligned(pub u8);

struct Planned;

/// A panic that the test wants. It prints nothing.
pub fn planned_panic() -> ! {
    resume_unwind(Box::new(Planned))
}

/// Fails unless `work` ends in `planned_panic`.
#[track_caller]
pub fn assert_panics<R>(work: impl FnOnce() -> R) {
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(_) => panic!("the panic did not reach the caller"),
        Err(error) if error.is::<Planned>() => {}
        Err(error) => resume_unwind(error),
    }
}
