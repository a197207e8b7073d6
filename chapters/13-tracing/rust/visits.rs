use std::cell::RefCell;
use std::rc::Rc;

trait Trace {
    fn trace(&self, visit: &mut dyn FnMut(&Rc<Room>));
}

struct Room(&'static str, RefCell<Vec<Rc<Room>>>);

impl Trace for Room {
    fn trace(&self, visit: &mut dyn FnMut(&Rc<Room>)) {
        self.1.borrow().iter().for_each(visit);
    }
}

fn main() {
    // This array plays the collector, which holds one count on each block.
    let found = ["hall", "cellar"].map(|name| Rc::new(Room(name, RefCell::default())));
    found[0].1.borrow_mut().push(found[1].clone());
    found[1].1.borrow_mut().push(found[0].clone());
    let _player = found[0].clone();

    for room in &found {
        let mut visits = 0;
        for owner in &found {
            owner.trace(&mut |handle| visits += Rc::ptr_eq(handle, room) as usize);
        }
        println!("{}: {} owners, {visits} visited", room.0, Rc::strong_count(room) - 1);
    }
}
