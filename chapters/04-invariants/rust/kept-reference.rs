// @compile-fail E0505
use std::rc::Rc;

fn main() {
    let rc = Rc::new(String::from("log.txt"));
    let kept: &String = &rc;
    drop(rc);
    println!("{kept}");
}
