//! What each operation does. Mirrors ../machine.ts, and ../operations.ts describes them.

use crate::value::*;
use crate::{Rc, Weak};
use std::mem::{replace, MaybeUninit};

/// Pools of handles. Each raw pointer owns one unit of its count, so the `unsafe` is sound.
#[derive(Default)]
pub struct Machine {
    pub strong: Vec<Rc<Value>>,
    weak: Vec<Weak<Value>>,
    raw: Vec<*const Value>,
    weak_raw: Vec<*const Value>,
    uninit: Vec<Rc<MaybeUninit<Value>>>,
    uninit_weak: Vec<Weak<MaybeUninit<Value>>>,
}

pub fn at<T>(pool: &[T], operand: usize) -> Option<&T> {
    pool.get(operand.checked_rem(pool.len())?)
}

pub fn at_mut<T>(pool: &mut [T], operand: usize) -> Option<&mut T> {
    pool.get_mut(operand.checked_rem(pool.len())?)
}

pub fn take<T>(pool: &mut Vec<T>, operand: usize) -> Option<T> {
    Some(pool.remove(operand.checked_rem(pool.len())?))
}

/// Says the counts that the call is about to decide on.
fn announce<T>(rc: &Rc<T>) {
    say(format!("at {}", counts(rc)));
}

impl Machine {
    pub fn show(&self) -> String {
        let strong = self.strong.iter().map(show_strong);
        let weak = self.weak.iter().map(show_weak);
        let uninit = self.uninit.iter().map(|rc| format!("?={}", counts(rc)));
        let uninit_weak = self.uninit_weak.iter().map(show_weak);
        strong.chain(weak).chain(uninit).chain(uninit_weak).collect::<Vec<_>>().join(" ")
    }

    /// `None`, with nothing changed, if a pool that the operation needs is empty.
    pub fn run(&mut self, name: &str, a: usize, b: usize) -> Option<()> {
        let Machine { strong, weak, raw, weak_raw, uninit, uninit_weak } = self;
        match name {
            "new" => strong.push(Rc::new(Value::new())),
            "ptrEq" => say(Rc::ptr_eq(at(strong, a)?, at(strong, b)?).to_string()),
            "clone" => strong.push(at(strong, a)?.clone()),
            "drop" | "dispose" => drop(take(strong, a)?),
            "move" => {
                let rc = take(strong, a)?;
                strong.push(rc);
            }
            "link" => at(strong, a)?.strong.borrow_mut().push(at(strong, b)?.clone()),
            "unlink" => {
                let rc = take(&mut at(strong, a)?.strong.borrow_mut(), b)?;
                strong.push(rc);
            }
            "wrap" | "wrapAndWatch" => {
                let child = take(strong, a)?;
                let parent = Rc::new(Value::new());
                if name == "wrapAndWatch" {
                    child.weak.borrow_mut().push(Rc::downgrade(&parent));
                }
                parent.strong.borrow_mut().push(child);
                strong.push(parent);
            }

            "downgrade" => weak.push(Rc::downgrade(at(strong, a)?)),
            "upgrade" => strong.extend(try_upgrade(at(weak, a)?)),
            "weakNew" => weak.push(Weak::new()),
            "weakClone" => weak.push(at(weak, a)?.clone()),
            "weakDrop" | "weakDispose" => drop(take(weak, a)?),
            "weakMove" => {
                let handle = take(weak, a)?;
                weak.push(handle);
            }
            "weakPtrEq" => say(at(weak, a)?.ptr_eq(at(weak, b)?).to_string()),
            "weakLink" => at(strong, a)?.weak.borrow_mut().push(take(weak, b)?),
            "weakUnlink" => weak.push(take(&mut at(strong, a)?.weak.borrow_mut(), b)?),
            "armDropKeeps" => at(strong, a)?.drop_keeps.set(true),
            "armDropPanics" => at(strong, a)?.drop_panics.set(true),
            "armClonePanics" => at(strong, a)?.clone_panics.set(true),
            "armCloneSheds" => {
                let rc = at(strong, a)?;
                rc.strong.borrow_mut().push(rc.clone());
                rc.clone_sheds.set(true);
            }

            "getMut" | "makeMut" => {
                let rc = at_mut(strong, a)?;
                announce(rc);
                let access =
                    if name == "getMut" { Rc::get_mut(rc) } else { Some(Rc::make_mut(rc)) };
                match (access, b % 3) {
                    (None, _) => say("refused".into()),
                    (Some(value), 0) => {
                        say(format!("edit #{}", value.id));
                        value.id = next_id();
                    }
                    (Some(value), 1) => {
                        say(format!("set #{}", value.id));
                        *value = Value::new();
                    }
                    (Some(value), _) => {
                        say(format!("replace #{}", value.id));
                        let old = replace(value, Value::new());
                        receive(strong, old, b);
                    }
                }
            }
            "tryUnwrap" | "intoInner" | "unwrapOrClone" => {
                let rc = take(strong, a)?;
                announce(&rc);
                let value = match name {
                    "tryUnwrap" => Rc::try_unwrap(rc).map_err(|rc| strong.push(rc)).ok(),
                    "intoInner" => Rc::into_inner(rc),
                    _ => {
                        // If the drop after the clone panicked, Rust would leak the copy.
                        world(|w| w.may_panic = !rc.clone_sheds.get());
                        Some(Rc::unwrap_or_clone(rc))
                    }
                };
                match value {
                    Some(value) => receive(strong, value, b),
                    None => say("refused".into()),
                }
            }

            "newCyclic" | "newCyclicPanics" => strong.push(Rc::new_cyclic(|lent| {
                try_upgrade(lent);
                if a % 2 == 1 {
                    weak.push(lent.clone());
                }
                let value = Value::new();
                if b % 2 == 1 {
                    value.weak.borrow_mut().push(lent.clone());
                }
                if name == "newCyclicPanics" {
                    panic_once("builder");
                }
                value
            })),

            "intoRaw" => raw.push(Rc::into_raw(take(strong, a)?)),
            "fromRaw" => strong.push(unsafe { Rc::from_raw(take(raw, a)?) }),
            "asPtr" => say((Rc::as_ptr(at(strong, a)?) == *at(raw, b)?).to_string()),
            "increment" => {
                let pointer = *at(raw, a)?;
                unsafe { Rc::increment_strong_count(pointer) };
                raw.push(pointer);
            }
            "decrement" => unsafe { Rc::decrement_strong_count(take(raw, a)?) },
            "weakIntoRaw" => weak_raw.push(take(weak, a)?.into_raw()),
            "weakFromRaw" => weak.push(unsafe { Weak::from_raw(take(weak_raw, a)?) }),
            "weakAsPtr" => say((at(weak, a)?.as_ptr() == Rc::as_ptr(at(strong, b)?)).to_string()),

            "newUninit" => uninit.push(Rc::new_uninit()),
            "uninitClone" => uninit.push(at(uninit, a)?.clone()),
            "uninitDrop" => drop(take(uninit, a)?),
            "uninitDowngrade" => uninit_weak.push(Rc::downgrade(at(uninit, a)?)),
            "uninitUpgrade" => {
                let rc = at(uninit_weak, a)?.upgrade();
                say(rc.is_some().to_string());
                uninit.extend(rc);
            }
            "uninitWeakDrop" => drop(take(uninit_weak, a)?),
            "assumeInit" => {
                let mut rc = take(uninit, a)?;
                let written = Rc::get_mut(&mut rc).map(|slot| slot.write(Value::new())).is_some();
                say(written.to_string());
                if written {
                    strong.push(unsafe { rc.assume_init() });
                } else {
                    uninit.push(rc);
                }
            }
            _ => panic!("there is no operation {name}"),
        }
        Some(())
    }
}

/// Deals with a value that came out of its block: it gets a new one, or is destroyed.
fn receive(strong: &mut Vec<Rc<Value>>, value: Value, operand: usize) {
    say(format!("got #{}", value.id));
    if operand % 2 == 1 {
        strong.push(Rc::new(value));
    }
}
