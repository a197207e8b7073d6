// @compile-fail E0502
mod my_rc;
use my_rc::MyRc;

fn main() {
    let mut draft = MyRc::new(String::from("Dear"));
    let text = MyRc::get_mut(&mut draft).unwrap();
    let reader = MyRc::clone(&draft);
    text.push_str(" Ada");
}
