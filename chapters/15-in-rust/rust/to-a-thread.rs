// @compile-fail E0277
mod my_rc;
use my_rc::MyRc;

fn main() {
    let file = MyRc::new(7);
    let copy = MyRc::clone(&file);
    std::thread::spawn(move || drop(copy));
}
