use std::cell::RefCell;
use std::rc::Rc;

struct Peer {
    name: &'static str,
    other: RefCell<Option<Rc<Peer>>>,
}

impl Drop for Peer {
    fn drop(&mut self) {
        println!("destroyed {}", self.name);
    }
}

fn main() {
    let peer = |name| Rc::new(Peer { name, other: RefCell::new(None) });
    let (a, b, alone) = (peer("a"), peer("b"), peer("alone"));
    *a.other.borrow_mut() = Some(b.clone());
    *b.other.borrow_mut() = Some(a.clone());

    let watch = Rc::downgrade(&a);
    drop((a, b, alone));
    println!("a still has {} owner", watch.strong_count());
}
