// @valgrind
mod my_rc;
use my_rc::MyRc;

fn main() {
    let tab = MyRc::new(String::from("notes.txt"));
    let search = MyRc::downgrade(&tab);
    let outline = search.clone();
    drop(tab);
    drop(search);
    println!("open: {}", outline.upgrade().is_some());
}
