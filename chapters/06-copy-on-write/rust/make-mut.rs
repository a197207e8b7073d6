use std::rc::Rc;

struct Page(String);

impl Clone for Page {
    fn clone(&self) -> Page {
        println!("  cloned");
        Page(self.0.clone())
    }
}

fn main() {
    let mut draft = Rc::new(Page(String::from("Hi")));

    println!("unique");
    Rc::make_mut(&mut draft).0.push('!');

    println!("shared");
    let autosave = Rc::clone(&draft);
    Rc::make_mut(&mut draft).0.push('?');
    println!("  draft: {}, autosave: {}", draft.0, autosave.0);

    println!("only a weak handle");
    let spell_check = Rc::downgrade(&draft);
    Rc::make_mut(&mut draft).0.push('.');
    println!("  upgrades: {}", spell_check.upgrade().is_some());
}
