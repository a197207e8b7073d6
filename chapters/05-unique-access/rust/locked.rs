// @compile-fail E0502
use std::rc::Rc;

fn main() {
    let mut rent = Rc::new(60);
    let writable = Rc::get_mut(&mut rent).unwrap();
    let saved = Rc::clone(&rent);
    *writable = 0;
    println!("saved rent: {saved}");
}
