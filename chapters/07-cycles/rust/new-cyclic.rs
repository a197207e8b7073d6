use std::rc::{Rc, Weak};

struct Node {
    me: Weak<Node>,
}

fn report(when: &str, weak: &Weak<Node>) {
    let upgrades = weak.upgrade().is_some();
    let (strong_count, weak_count) = (weak.strong_count(), weak.weak_count());
    println!("{when}: {strong_count} strong, {weak_count} weak, upgrades: {upgrades}");
}

fn main() {
    let node = Rc::new_cyclic(|weak| {
        report("building", weak);
        Node { me: weak.clone() }
    });
    report("built", &node.me);
}
