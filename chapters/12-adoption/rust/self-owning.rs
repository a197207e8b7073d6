use std::cell::RefCell;
use std::rc::Rc;

struct Array(RefCell<Vec<Rc<Array>>>);

impl Drop for Array {
    fn drop(&mut self) {
        println!("destroyed");
    }
}

/// Drops a handle, with an orphan check for a group of one.
fn release(array: Rc<Array>) {
    let links = array.0.borrow().iter().filter(|item| Rc::ptr_eq(item, &array)).count();
    let strong = Rc::strong_count(&array) - 1;
    println!("strong {strong}, links {links}");
    if strong == links {
        drop(array.0.take());
    }
}

fn main() {
    let array = Rc::new(Array(RefCell::default()));
    for _ in 0..10 {
        array.0.borrow_mut().push(array.clone());
    }
    let taken = array.0.borrow_mut().pop().unwrap();
    release(taken);
    release(array);
}
