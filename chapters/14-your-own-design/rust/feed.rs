use std::cell::OnceCell;
use std::rc::Rc;

struct Slot<T>(OnceCell<(Rc<T>, Rc<Slot<T>>)>);
struct Feed<T>(Rc<Slot<T>>);
struct Reader<T>(Rc<Slot<T>>);

fn empty_slot<T>() -> Rc<Slot<T>> {
    Rc::new(Slot(OnceCell::new()))
}

impl<T> Feed<T> {
    fn push(&mut self, frame: Rc<T>) {
        let old = std::mem::replace(&mut self.0, empty_slot());
        assert!(old.0.set((frame, self.0.clone())).is_ok()); // F1
    }

    fn subscribe(&self) -> Reader<T> {
        Reader(self.0.clone())
    }
}

impl<T> Reader<T> {
    fn next(&mut self) -> Option<Rc<T>> {
        let (frame, next) = self.0 .0.get()?.clone();
        self.0 = next;
        Some(frame)
    }
}

// Takes a run of slots apart in a loop, as far as the first that has another owner.
impl<T> Drop for Slot<T> {
    fn drop(&mut self) {
        let mut content = self.0.take();
        while let Some((_frame, next)) = content {
            content = Rc::into_inner(next).and_then(|mut slot| slot.0.take());
        }
    }
}

fn main() {
    let mut feed = Feed(empty_slot());
    let (mut fast, slow) = (feed.subscribe(), feed.subscribe());
    let frame = Rc::new("A");
    for _ in 0..1_000_000 {
        feed.push(frame.clone());
        fast.next();
    }
    println!("waiting for the slow reader: {}", Rc::strong_count(&frame) - 1);
    drop(slow);
    println!("once it has left: {}", Rc::strong_count(&frame) - 1);
}
