//! What each operation on cells does. Mirrors ../cell-machine.ts, which describes them.

use crate::machine::{at, at_mut, take};
use crate::value::*;
use crate::Rc;
use std::cell::{Cell, Ref, RefCell, RefMut};
use std::mem::replace;
use std::panic::{catch_unwind, set_hook, take_hook, AssertUnwindSafe};

/// A script of this level is about cells.
pub const LEVEL: usize = 11;

pub const CLEAN_UP: &[&str] =
    &["refDrop", "partDrop", "refMutDrop", "partMutDrop", "fieldDrop", "refCellDrop", "cellDrop"];

struct Part {
    edits: usize,
}

struct Item {
    rc: Rc<Value>,
    part: Part,
}

#[derive(Default)]
pub struct Cells {
    count: Cell<usize>,
    cells: Vec<Cell<Item>>,
    /// Leaked boxes, so that guards can outlive a step. `if_free` takes one back.
    ref_cells: Vec<*mut RefCell<Item>>,
    readers: Vec<Ref<'static, Item>>,
    part_readers: Vec<Ref<'static, Part>>,
    writers: Vec<RefMut<'static, Item>>,
    part_writers: Vec<RefMut<'static, Part>>,
    field_writers: Vec<RefMut<'static, Rc<Value>>>,
}

fn new_handle(b: usize) -> Rc<Value> {
    let value = Value::new();
    value.drop_panics.set(b >= 6);
    Rc::new(value)
}

fn new_item(b: usize) -> Item {
    Item { rc: new_handle(b), part: Part { edits: 0 } }
}

fn show_item(item: &Item) -> String {
    format!("{}+{}", show_strong(&item.rc), item.part.edits)
}

fn receive(rc: Rc<Value>) {
    say(format!("got {}", show_strong(&rc)));
}

/// Catches std's own panic over a borrow, and keeps its message off the terminal.
fn or_refused<R>(call: impl FnOnce() -> R) -> Option<R> {
    let hook = take_hook();
    set_hook(Box::new(|_| say("panics".into())));
    let result = catch_unwind(AssertUnwindSafe(call));
    set_hook(hook);
    result.ok()
}

fn keep<G>(pool: &mut Vec<G>, guard: Option<G>) {
    say(if guard.is_some() { "granted" } else { "refused" }.into());
    pool.extend(guard);
}

fn unless_panics<R>(b: usize, result: R) -> R {
    if b >= 6 {
        panic_once("function");
    }
    result
}

fn show_ref_cell(cell: &RefCell<Item>) -> String {
    let state = if cell.try_borrow_mut().is_ok() { "free" } else { "read" };
    cell.try_borrow().map_or("written".into(), |item| format!("{state}:{}", show_item(&item)))
}

impl Cells {
    fn ref_cell(&self, a: usize) -> Option<&'static RefCell<Item>> {
        // Sound: the box lives until `if_free` finds that no guard is left.
        Some(unsafe { &**at(&self.ref_cells, a)? })
    }

    fn if_free(&mut self, a: usize, end: fn(RefCell<Item>)) -> Option<()> {
        if self.ref_cell(a)?.try_borrow_mut().is_ok() {
            end(*unsafe { Box::from_raw(take(&mut self.ref_cells, a)?) });
        } else {
            say("borrowed".into());
        }
        Some(())
    }

    pub fn show(&mut self) -> String {
        let mut shown = vec![format!("count:{}", self.count.get())];
        shown.extend(self.cells.iter_mut().map(|c| format!("cell:{}", show_item(c.get_mut()))));
        shown.extend((0..self.ref_cells.len()).flat_map(|a| self.ref_cell(a)).map(show_ref_cell));
        shown.extend(self.readers.iter().map(|item| format!("&{}", show_item(item))));
        shown.extend(self.part_readers.iter().map(|part| format!("&+{}", part.edits)));
        shown.extend(self.writers.iter().map(|item| format!("&mut{}", show_item(item))));
        shown.extend(self.part_writers.iter().map(|part| format!("&mut+{}", part.edits)));
        shown.extend(self.field_writers.iter().map(|rc| format!("&mut{}", show_strong(rc))));
        shown.join(" ")
    }

    /// `None`, with nothing changed, if a pool that the operation needs is empty.
    pub fn run(&mut self, name: &str, a: usize, b: usize) -> Option<()> {
        let cell = self.ref_cell(a);
        match name {
            "cellNew" => self.cells.push(Cell::new(new_item(b))),
            "cellSet" => at(&self.cells, a)?.set(new_item(b)),
            "cellReplace" => receive(at(&self.cells, a)?.replace(new_item(b)).rc),
            "cellIntoInner" => receive(take(&mut self.cells, a)?.into_inner().rc),
            "cellDrop" => drop(take(&mut self.cells, a)?),
            "countSet" => self.count.set(a),
            "countUpdate" => self.count.update(|old| {
                self.count.set(self.count.get() + 100);
                unless_panics(b, (old * 3 + a) % 100)
            }),

            "refCellNew" => self.ref_cells.push(Box::into_raw(RefCell::new(new_item(b)).into())),
            "refCellReplace" => {
                let cell = cell?;
                let item = Item { rc: new_handle(0), part: Part { edits: b } };
                if let Some(old) = or_refused(|| cell.replace(item)) {
                    receive(old.rc);
                }
            }
            "swap" => {
                let (cell, other) = (cell?, self.ref_cell(b)?);
                or_refused(|| cell.swap(other));
            }
            "refCellIntoInner" => self.if_free(a, |cell| receive(cell.into_inner().rc))?,
            "refCellDrop" => self.if_free(a, drop)?,

            "borrow" => keep(&mut self.readers, cell.map(|cell| or_refused(|| cell.borrow()))?),
            "tryBorrow" => keep(&mut self.readers, cell?.try_borrow().ok()),
            "refClone" => self.readers.push(Ref::clone(at(&self.readers, a)?)),
            "refMap" => {
                let whole = take(&mut self.readers, a)?;
                self.part_readers.push(Ref::map(whole, |item| unless_panics(b, &item.part)));
            }
            "refDrop" => drop(take(&mut self.readers, a)?),
            "partClone" => self.part_readers.push(Ref::clone(at(&self.part_readers, a)?)),
            "partDrop" => drop(take(&mut self.part_readers, a)?),

            "borrowMut" => keep(&mut self.writers, cell.map(|c| or_refused(|| c.borrow_mut()))?),
            "tryBorrowMut" => keep(&mut self.writers, cell?.try_borrow_mut().ok()),
            "write" => {
                let item = &mut **at_mut(&mut self.writers, a)?;
                match b % 3 {
                    0 => item.part.edits += 1,
                    1 => *item = new_item(b),
                    _ => receive(replace(item, new_item(b)).rc),
                }
            }
            "refMutDrop" => drop(take(&mut self.writers, a)?),
            "refMutMap" => {
                let whole = take(&mut self.writers, a)?;
                self.part_writers.push(RefMut::map(whole, |item| unless_panics(b, &mut item.part)));
            }
            "partEdit" => at_mut(&mut self.part_writers, a)?.edits += 1,
            "partMutDrop" => drop(take(&mut self.part_writers, a)?),
            "refMutMapField" => {
                let whole = take(&mut self.writers, a)?;
                self.field_writers.push(RefMut::map(whole, |item| &mut item.rc));
            }
            "fieldWrite" => {
                let rc = &mut **at_mut(&mut self.field_writers, a)?;
                match b % 2 {
                    0 => *rc = new_handle(b),
                    _ => receive(replace(rc, new_handle(b))),
                }
            }
            "fieldDrop" => drop(take(&mut self.field_writers, a)?),
            _ => panic!("there is no operation {name}"),
        }
        Some(())
    }
}
