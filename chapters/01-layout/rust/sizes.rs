use std::alloc::{GlobalAlloc, Layout, System};
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

fn main() {
    measure("Rc<()>", Rc::new(()));
    measure("Rc<bool>", Rc::new(true));
    measure("Rc<f64>", Rc::new(1.5));
    measure("Rc<String>", Rc::new(String::from("Hello, world!")));
    measure("Rc<str>", Rc::<str>::from("Hello, world!"));
}

fn measure<Handle>(name: &str, _handle: Handle) {
    let block = LAST_SIZE.load(Relaxed);
    println!("{name:10} block {block}, handle {}", size_of::<Handle>());
}

// An allocator that notes the size of the latest request.
static LAST_SIZE: AtomicUsize = AtomicUsize::new(0);
#[global_allocator]
static SPY: Spy = Spy;
struct Spy;

unsafe impl GlobalAlloc for Spy {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        LAST_SIZE.store(layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }
    unsafe fn dealloc(&self, address: *mut u8, layout: Layout) {
        unsafe { System.dealloc(address, layout) }
    }
}
