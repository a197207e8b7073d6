// @compile-fail E0382
use std::rc::Rc;

fn main() {
    let server = Rc::new("app.log");
    let mailer = server;
    println!("{server} {mailer}");
}
