use std::rc::Rc;

struct File(&'static str);

impl Drop for File {
    fn drop(&mut self) {
        println!("closed {}", self.0);
    }
}

struct Logger {
    file: Rc<File>,
}

fn main() {
    let file = Rc::new(File("app.log"));
    let logger = Logger { file: Rc::clone(&file) };
    println!("owners: {}", Rc::strong_count(&file));

    drop(file);
    println!("owners: {}", Rc::strong_count(&logger.file));
} // logger goes out of scope, and its fields are dropped with it
