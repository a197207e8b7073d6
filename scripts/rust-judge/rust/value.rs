//! The value in every block: it holds handles, and says what it sees. Mirrors ../value.ts.

use crate::{blocks, Rc, Weak};
use std::cell::{Cell, RefCell};

/// What destructors and clones share with the interpreter.
#[derive(Default)]
pub struct World {
    pub level: usize,
    pub last_id: u32,
    pub said: Vec<String>,
    /// Handles that destructors upgraded and kept.
    pub kept: Vec<Rc<Value>>,
    /// A step panics once at most: a second panic while unwinding would abort the process.
    pub may_panic: bool,
    pub cloning: bool,
}

thread_local!(static WORLD: RefCell<World> = RefCell::default());

pub fn world<R>(visit: impl FnOnce(&mut World) -> R) -> R {
    WORLD.with(|world| visit(&mut world.borrow_mut()))
}

pub fn say(text: String) {
    world(|w| w.said.push(text));
}

pub fn next_id() -> u32 {
    world(|w| {
        w.last_id += 1;
        w.last_id
    })
}

/// Tells a panic that the script asked for from a fault in this program.
pub struct Panic;

pub fn panic_once(place: &str) {
    if world(|w| std::mem::take(&mut w.may_panic)) {
        say(format!("{place} panics"));
        std::panic::resume_unwind(Box::new(Panic));
    }
}

pub fn counts<T>(rc: &Rc<T>) -> String {
    match world(|w| w.level) {
        // Weak handles arrive in chapter 3.
        1 | 2 => Rc::strong_count(rc).to_string(),
        _ => format!("{}/{}", Rc::strong_count(rc), Rc::weak_count(rc)),
    }
}

pub fn show_strong(rc: &Rc<Value>) -> String {
    format!("#{}={}", rc.id, counts(rc))
}

pub fn show_weak<T>(weak: &Weak<T>) -> String {
    format!("~{}/{}", weak.strong_count(), weak.weak_count())
}

/// Says what `weak` counts, and what it upgrades to.
pub fn try_upgrade(weak: &Weak<Value>) -> Option<Rc<Value>> {
    let before = show_weak(weak);
    let rc = weak.upgrade();
    say(format!("{before} gives {}", rc.as_ref().map_or("none".into(), show_strong)));
    rc
}

#[derive(Default)]
#[repr(align(256))]
pub struct Value {
    pub id: u32,
    pub strong: RefCell<Vec<Rc<Value>>>,
    pub weak: RefCell<Vec<Weak<Value>>>,
    pub drop_keeps: Cell<bool>,
    pub drop_panics: Cell<bool>,
    pub clone_sheds: Cell<bool>,
    pub clone_panics: Cell<bool>,
}

impl Value {
    pub fn new() -> Value {
        let mut value = Value::default();
        value.id = next_id();
        value
    }

    fn look_around(&self, keep: bool) {
        for rc in self.strong.borrow().iter() {
            say(format!("holds {}", show_strong(rc)));
        }
        for weak in self.weak.borrow().iter() {
            if let Some(rc) = try_upgrade(weak).filter(|_| keep) {
                say("kept".into());
                world(|w| w.kept.push(rc));
            }
        }
    }
}

impl Drop for Value {
    fn drop(&mut self) {
        // `make_mut` may allocate before it clones or after: std promises neither.
        let live = if world(|w| w.cloning) { String::new() } else { blocks::show() };
        say(format!("destroy #{}{live}", self.id));
        self.look_around(self.drop_keeps.get());
        if self.drop_panics.get() {
            panic_once("destructor");
        }
    }
}

struct Cloning;

impl Drop for Cloning {
    fn drop(&mut self) {
        world(|w| w.cloning = false);
    }
}

impl Clone for Value {
    fn clone(&self) -> Value {
        world(|w| w.cloning = true);
        let _cloning = Cloning;
        say(format!("clone #{}", self.id));
        self.look_around(false);
        if self.clone_panics.take() {
            panic_once("clone");
        }
        if self.clone_sheds.get() {
            drop(self.strong.take());
        }
        let copy = Value::new();
        copy.strong.replace(self.strong.borrow().clone());
        copy.weak.replace(self.weak.borrow().clone());
        say(format!("copy #{}", copy.id));
        copy
    }
}
