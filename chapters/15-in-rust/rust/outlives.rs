// @compile-fail E0597
mod my_rc;
use my_rc::MyRc;

struct Farewell<'a>(&'a str);

impl Drop for Farewell<'_> {
    fn drop(&mut self) {
        println!("goodbye, {}", self.0);
    }
}

fn main() {
    let farewell;
    let name = String::from("Ada");
    farewell = MyRc::new(Farewell(&name));
}
