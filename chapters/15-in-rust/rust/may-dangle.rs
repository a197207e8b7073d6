// @compile-fail E0597
mod my_rc;

fn main() {
    let (theirs, ours);
    let (one, other) = (String::new(), String::new());
    theirs = std::rc::Rc::new(&one);
    ours = my_rc::MyRc::new(&other);
}
