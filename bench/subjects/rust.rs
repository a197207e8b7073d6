// The work of jobs/speed.ts and jobs/memory.ts, done by std::rc. Prints its figures as JSON.
use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::Arc;
use std::time::Instant;

const RING: usize = 256;
const LAPS: usize = 64;
const BATCHES: usize = 301;

/// Remembers the size of the latest request. A relaxed store is one plain instruction.
struct Watched;
static LAST_SIZE: AtomicUsize = AtomicUsize::new(0);

unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        LAST_SIZE.store(layout.size(), Relaxed);
        System.alloc(layout)
    }
    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        System.dealloc(pointer, layout)
    }
}

#[global_allocator]
static ALLOCATOR: Watched = Watched;

struct Resource(usize);

impl Drop for Resource {
    fn drop(&mut self) {
        black_box(self.0);
    }
}

/// Nanoseconds for each slot of the ring, in the median batch.
fn time<H>(make: impl Fn() -> H, mut step: impl FnMut(&mut H)) -> f64 {
    let mut ring: Vec<H> = (0..RING).map(|_| make()).collect();
    let mut samples: Vec<u128> = (0..BATCHES)
        .map(|_| {
            let start = Instant::now();
            for _ in 0..LAPS {
                black_box(&mut ring).iter_mut().for_each(&mut step);
            }
            start.elapsed().as_nanos()
        })
        .collect();
    samples.sort();
    samples[BATCHES / 2] as f64 / (RING * LAPS) as f64
}

/// `black_box` keeps the optimiser from cancelling an increment against the next decrement.
fn replace<H>(make: impl Fn() -> H) -> f64 {
    time(&make, |slot| *slot = black_box(make()))
}

fn main() {
    let new = || Rc::new(Resource(1));
    let rc = black_box(new());
    let bytes = LAST_SIZE.load(Relaxed) + std::mem::size_of_val(&rc);
    if std::env::args().nth(1).as_deref() == Some("memory") {
        return println!(r#"{{"bytes":{bytes}}}"#);
    }

    let weak = Rc::downgrade(&rc);
    let arc = Arc::new(Resource(1));
    let mut sum = 0;
    println!(
        r#"{{"newDrop":{},"cloneDrop":{},"value":{},"upgradeDrop":{},"arcCloneDrop":{}}}"#,
        replace(new),
        replace(|| rc.clone()),
        time(new, |slot| sum += slot.0),
        replace(|| weak.upgrade().unwrap()),
        replace(|| arc.clone()),
    );
    black_box(sum);
}
