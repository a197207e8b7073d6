//! The checked heap, as far as an allocator can be one.
//!
//! While a test is watched, a freed block is filled with a pattern and never handed
//! out again. So a second free does no harm and is noticed, a late write spoils the
//! pattern, and a late read finds the same nonsense on every run.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::thread;

const UNWRITTEN: u8 = 0xAA;
const FREED: u8 = 0xDD;
const ROOM: usize = 64;

#[derive(Clone, Copy)]
struct Block {
    start: *mut u8,
    layout: Layout,
    freed: bool,
}

// An allocator cannot allocate, so these have fixed sizes. Each test has its own thread.
thread_local! {
    static WATCHING: Cell<bool> = const { Cell::new(false) };
    static TRAP: Cell<Option<&'static str>> = const { Cell::new(None) };
    static BLOCKS: [Cell<Option<Block>>; ROOM] = const { [const { Cell::new(None) }; ROOM] };
}

struct Checked;

// Miri checks all of this itself, and must see each free really happen.
#[cfg_attr(not(miri), global_allocator)]
#[cfg_attr(miri, allow(dead_code))]
static HEAP: Checked = Checked;

// SAFETY: every block comes from `System`, and goes back to it once at most.
unsafe impl GlobalAlloc for Checked {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let start = System.alloc(layout);
        // Text has an alignment of 1. Leaving it out lets you use `println!`.
        // What a panic allocates for its report is not the test's either.
        let wanted = WATCHING.get() && layout.align() > 1 && !thread::panicking();
        if wanted && !start.is_null() {
            start.write_bytes(UNWRITTEN, layout.size());
            let block = Block {
                start,
                layout,
                freed: false,
            };
            BLOCKS.with(|all| match all.iter().find(|slot| slot.get().is_none()) {
                Some(slot) => slot.set(Some(block)),
                None => trap("the test made more blocks than can be watched"),
            });
        }
        start
    }

    unsafe fn dealloc(&self, start: *mut u8, layout: Layout) {
        BLOCKS.with(|all| {
            let mut known = all.iter().filter_map(|slot| Some((slot, slot.get()?)));
            let Some((slot, mut block)) = known.find(|(_, it)| it.start == start) else {
                return System.dealloc(start, layout);
            };
            if block.freed {
                return trap("double free: a block was freed twice (I5)");
            }
            if block.layout != layout {
                trap("a block was freed with another layout than it was allocated with");
            }
            block.start.write_bytes(FREED, block.layout.size());
            block.freed = true;
            slot.set(Some(block));
        })
    }
}

/// An allocator must not panic, so the first fault is kept for the end of the test.
fn trap(fault: &'static str) {
    TRAP.set(TRAP.get().or(Some(fault)));
}

fn blocks() -> impl Iterator<Item = Block> {
    (0..ROOM).map_while(|index| BLOCKS.with(|all| all[index].get()))
}

/// Runs `test`, and fails if it freed a block twice or wrote to a freed one.
#[track_caller]
pub fn watched(test: impl FnOnce()) {
    struct Watch;
    impl Drop for Watch {
        fn drop(&mut self) {
            WATCHING.set(false);
        }
    }

    BLOCKS.with(|all| all.iter().for_each(|slot| slot.set(None)));
    TRAP.set(None);
    WATCHING.set(true);
    let watch = Watch;
    test();
    drop(watch);

    if let Some(fault) = TRAP.get() {
        panic!("{fault}");
    }
    for block in blocks().filter(|block| block.freed) {
        // SAFETY: the block was never given back, and each of its bytes is written.
        let bytes = unsafe { std::slice::from_raw_parts(block.start, block.layout.size()) };
        let intact = bytes.iter().all(|&byte| byte == FREED);
        assert!(intact, "use after free: a freed block was written to (I3)");
    }
}

/// As `watched`, and fails too if a block is left at the end.
#[track_caller]
pub fn checked(test: impl FnOnce()) {
    watched(test);
    assert_blocks(0);
}

/// Fails unless this many of the test's blocks are allocated and not yet freed.
#[track_caller]
pub fn assert_blocks(expected: usize) {
    let live = blocks().filter(|block| !block.freed).count();
    let fault = if live > expected {
        "a block was not freed (I5), or one too many was made"
    } else {
        "a block was freed too soon (I3), or was never made"
    };
    assert!(
        cfg!(miri) || live == expected,
        "{fault}: {live} live, and there should be {expected}"
    );
}
