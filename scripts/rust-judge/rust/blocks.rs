//! Counts the live `Rc` blocks, as the checked heap does on the other side.

use crate::value::Value;
use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};

static LIVE: AtomicIsize = AtomicIsize::new(0);

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Nothing else is aligned as a `Value` is, and only an `Rc` puts one on the heap.
fn is_block(layout: Layout) -> bool {
    layout.align() == std::mem::align_of::<Value>()
}

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        LIVE.fetch_add(is_block(layout).into(), Relaxed);
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE.fetch_sub(is_block(layout).into(), Relaxed);
        System.dealloc(pointer, layout)
    }
}

/// Forgets the blocks that earlier scripts leaked. Nothing can free those any more.
pub fn start_counting() {
    LIVE.store(0, Relaxed);
}

pub fn show() -> String {
    format!(" [{} live]", LIVE.load(Relaxed))
}
