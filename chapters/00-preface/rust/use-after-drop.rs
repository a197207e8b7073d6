// @compile-fail E0382
use std::rc::Rc;

fn main() {
    let name = Rc::new("Ada");
    drop(name);
    println!("{name}");
}
