// @valgrind
mod my_rc;
use my_rc::MyRc;

fn main() {
    let tab = MyRc::new(String::from("notes.txt"));
    let search = MyRc::downgrade(&tab);
    drop(tab);
    println!("open: {}", search.upgrade().is_some());
    drop(search);
    println!("every handle is dropped");
}
