use std::rc::Rc;

#[derive(Clone)]
struct Page {
    text: String,
    logo: Rc<str>,
}

fn main() {
    let mut draft = Rc::new(Page { text: "Hi".into(), logo: "logo.png".into() });
    let autosave = Rc::clone(&draft);

    Rc::make_mut(&mut draft).text.push('!');
    println!("owners of the logo: {}", Rc::strong_count(&autosave.logo));
}
