//! `MyRc` and `MyWeak` in stable Rust, under the method names of `std::rc`.
//! I1 to I7 are the invariants of the book's chapter 4.
#![deny(unsafe_op_in_unsafe_fn)]

use std::alloc::{self, Layout};
use std::cell::Cell;
use std::marker::PhantomData;
use std::mem::{self, ManuallyDrop, MaybeUninit};
use std::ops::Deref;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::process;
use std::ptr::{self, NonNull};

/// Any handle may change the counts, so each is in a `Cell`.
struct Header {
    strong: Cell<usize>,
    weak: Cell<usize>,
}

/// `repr(C)` keeps the fields in this order, whatever `T` is.
#[repr(C)]
struct Block<T> {
    header: Header,
    value: T,
}

/// A strong handle: one of the owners of a value.
pub struct MyRc<T> {
    block: NonNull<Block<T>>,
    /// Takes no room, and says that dropping this handle may drop a `T`.
    owns: PhantomData<T>,
}

/// A weak handle: it keeps the block, but not the value.
pub struct MyWeak<T> {
    /// `None` for a handle from `MyWeak::new`.
    block: Option<NonNull<Block<T>>>,
}

impl<T> MyRc<T> {
    /// Moves `value` into a new block, and returns its first owner.
    pub fn new(value: T) -> Self {
        let block = allocate::<T>(1);
        // SAFETY: the block is new, and nobody else can see it. With the value
        // written, I2 holds for the one unit of strong that the handle takes.
        unsafe {
            value_in(block).write(value);
            Self::from_block(block)
        }
    }

    /// Like `new`, for a value that needs a weak handle to its own block.
    pub fn new_cyclic(build: impl FnOnce(&MyWeak<T>) -> T) -> Self {
        // I2, I7: strong stays 0 while there is no value, so nothing can upgrade.
        let block = allocate::<T>(0);
        // I4: we lend the implicit weak. If `build` panics, unwinding drops it.
        let implicit = MyWeak { block: Some(block) };
        let value = build(&implicit);
        mem::forget(implicit);
        // SAFETY: the implicit weak has kept the block (I3, I4). No handle can
        // reach the value until strong is 1, and by then it is written (I2).
        unsafe {
            value_in(block).write(value);
            header_of(block).strong.set(1);
            Self::from_block(block)
        }
    }

    /// A block whose value is yet to be written, through `get_mut`.
    pub fn new_uninit() -> MyRc<MaybeUninit<T>> {
        // SAFETY: the handle takes the one unit of strong. I2 holds already,
        // since any bytes at all are a `MaybeUninit`.
        unsafe { MyRc::from_block(allocate(1)) }
    }

    /// A weak handle to the same block.
    pub fn downgrade(this: &Self) -> MyWeak<T> {
        // I3: this unit keeps the header readable for as long as the handle lives.
        increment(&this.header().weak);
        let block = Some(this.block);
        MyWeak { block }
    }

    /// How many strong handles the block has.
    pub fn strong_count(this: &Self) -> usize {
        this.header().strong.get()
    }

    /// How many weak handles the block has.
    pub fn weak_count(this: &Self) -> usize {
        // I4: the implicit weak is no handle.
        this.header().weak.get() - 1
    }

    /// Whether both handles lead to the same block. The values are not compared.
    pub fn ptr_eq(this: &Self, other: &Self) -> bool {
        this.block == other.block
    }

    /// Write access to the value, or `None` if any other handle could see it.
    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        if Self::strong_count(this) > 1 || Self::weak_count(this) > 0 {
            return None;
        }
        // SAFETY: the value is alive (I2) and this is its only handle, which
        // stays borrowed for as long as the result is in use (I6).
        Some(unsafe { &mut *value_in(this.block) })
    }

    /// Moves the value out if `this` is its only owner, or else gives `this` back.
    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        if Self::strong_count(&this) > 1 {
            return Err(this);
        }
        // SAFETY: this is the last unit of strong, so the value is ours (I2).
        Ok(unsafe { take_value(Self::into_block(this)) })
    }

    /// Consumes `this`. If it was the last owner, returns the value undestroyed.
    pub fn into_inner(this: Self) -> Option<T> {
        Self::try_unwrap(this).ok()
    }

    /// The value's address. It owns nothing, and is good while the value lives.
    pub fn as_ptr(this: &Self) -> *const T {
        value_in(this.block)
    }

    /// Consumes `this` and keeps its unit of strong, for `from_raw` to take back.
    pub fn into_raw(this: Self) -> *const T {
        value_in(Self::into_block(this))
    }

    /// Makes a handle of a unit that was left behind.
    ///
    /// # Safety
    /// `pointer` came from `MyRc::<T>::into_raw` on this thread, and the caller
    /// gives up a unit of strong that it holds.
    pub unsafe fn from_raw(pointer: *const T) -> Self {
        // SAFETY: the caller's unit has kept the value (I2) and the block (I3).
        unsafe { Self::from_block(block_around(pointer)) }
    }

    /// A `clone` for code that has only the pointer.
    ///
    /// # Safety
    /// As for `from_raw`, but the caller keeps its unit.
    pub unsafe fn increment_strong_count(pointer: *const T) {
        // SAFETY: the caller's unit keeps the block (I3), and strong above 0 (I7).
        increment(unsafe { &header_of(block_around(pointer)).strong });
    }

    /// A `drop` for code that has only the pointer.
    ///
    /// # Safety
    /// As for `from_raw`.
    pub unsafe fn decrement_strong_count(pointer: *const T) {
        // SAFETY: the caller gives up a unit, so strong cannot underflow (I1).
        drop(unsafe { Self::from_raw(pointer) });
    }

    /// Wraps a unit of strong, which the caller must hold and gives up.
    unsafe fn from_block(block: NonNull<Block<T>>) -> Self {
        let owns = PhantomData;
        MyRc { block, owns }
    }

    /// Consumes `this` without dropping it. Its unit is now the caller's.
    fn into_block(this: Self) -> NonNull<Block<T>> {
        ManuallyDrop::new(this).block
    }

    fn header(&self) -> &Header {
        // SAFETY: this handle is counted, so the block outlives it (I3).
        unsafe { header_of(self.block) }
    }
}

impl<T: Clone> MyRc<T> {
    /// Write access to the value. If need be, `this` first gets a block of its own.
    pub fn make_mut(this: &mut Self) -> &mut T {
        if Self::strong_count(this) > 1 {
            // The copy comes first, so that nothing has changed if `clone` panics.
            *this = Self::new(T::clone(this));
        } else if Self::weak_count(this) > 0 {
            // The value can move. The weak handles stay behind.
            let old = mem::replace(&mut this.block, allocate(1));
            // SAFETY: we held the old block's last unit of strong. The new block
            // has its value before any other code can run and look (I2).
            unsafe { value_in(this.block).write(take_value(old)) };
        }
        // SAFETY: each path leaves `this` the only handle, as in `get_mut` (I6).
        unsafe { &mut *value_in(this.block) }
    }

    /// Consumes `this`. Returns the value if it was the last owner, or else a copy.
    pub fn unwrap_or_clone(this: Self) -> T {
        Self::try_unwrap(this).unwrap_or_else(|shared| T::clone(&shared))
    }
}

impl<T> MyRc<MaybeUninit<T>> {
    /// The same handle, as one whose value has been written.
    ///
    /// # Safety
    /// The value has been written.
    pub unsafe fn assume_init(self) -> MyRc<T> {
        // SAFETY: the caller vouches for I2. By `repr(C)`, both types of block
        // have one layout, so either can free it (I5).
        unsafe { MyRc::from_block(Self::into_block(self).cast()) }
    }
}

impl<T> Deref for MyRc<T> {
    type Target = T;

    /// The value, read-only: other owners may be looking at it too.
    fn deref(&self) -> &T {
        // SAFETY: the value lives as long as this handle (I2). A writer would
        // have to be the only handle, and this one is borrowed (I6).
        unsafe { &*value_in(self.block) }
    }
}

impl<T> Clone for MyRc<T> {
    /// Another owner of the same value. The value is not copied.
    fn clone(&self) -> Self {
        increment(&self.header().strong);
        // SAFETY: the new handle has the unit that we have just added (I2).
        unsafe { Self::from_block(self.block) }
    }
}

impl<T> Drop for MyRc<T> {
    /// Gives up this handle's share. The last one destroys the value.
    fn drop(&mut self) {
        if decrement(&self.header().strong) > 0 {
            return;
        }
        // I4: dropped after the value, whether its destructor returns or panics.
        let block = Some(self.block);
        let _implicit = MyWeak { block };
        // SAFETY: strong has just reached 0, so nobody else can reach the value
        // (I2), and the destructor cannot upgrade its way back (I7).
        unsafe { ptr::drop_in_place(value_in(self.block)) };
    }
}

// The header's cells would rule these out, but no panic leaves a count half changed.
impl<T: RefUnwindSafe> UnwindSafe for MyRc<T> {}
impl<T: RefUnwindSafe> RefUnwindSafe for MyRc<T> {}

impl<T> MyWeak<T> {
    /// A weak handle to nothing. It allocates no block and never upgrades.
    pub fn new() -> Self {
        MyWeak { block: None }
    }

    /// A new strong handle if the value is still alive.
    pub fn upgrade(&self) -> Option<MyRc<T>> {
        let strong = &self.header()?.strong;
        if strong.get() == 0 {
            return None;
        }
        increment(strong);
        // SAFETY: the value is alive (I2), and the handle is counted first (I7).
        Some(unsafe { MyRc::from_block(self.block?) })
    }

    /// How many strong handles the block has, or 0 if there is no block.
    pub fn strong_count(&self) -> usize {
        self.header().map_or(0, |header| header.strong.get())
    }

    /// How many weak handles the block has, or 0 if there is no value.
    pub fn weak_count(&self) -> usize {
        match self.header() {
            // I4: only now do we know that weak has the implicit unit.
            Some(header) if header.strong.get() > 0 => header.weak.get() - 1,
            _ => 0,
        }
    }

    /// Whether both handles lead to the same block, or both to none.
    pub fn ptr_eq(&self, other: &Self) -> bool {
        self.block == other.block
    }

    /// Where the value is or was. It is null if there is no block.
    pub fn as_ptr(&self) -> *const T {
        self.block.map_or(ptr::null(), |block| value_in(block))
    }

    /// Consumes this handle and keeps its unit of weak, for `from_raw` to take back.
    pub fn into_raw(self) -> *const T {
        ManuallyDrop::new(self).as_ptr()
    }

    /// Makes a handle of a unit that was left behind.
    ///
    /// # Safety
    /// `pointer` came from `MyWeak::<T>::into_raw` on this thread, and its unit
    /// has not been taken back yet.
    pub unsafe fn from_raw(pointer: *const T) -> Self {
        // SAFETY: the caller's unit has kept the block (I3).
        let block = (!pointer.is_null()).then(|| unsafe { block_around(pointer) });
        MyWeak { block }
    }

    fn header(&self) -> Option<&Header> {
        // SAFETY: this handle is counted, so the block outlives it (I3).
        Some(unsafe { header_of(self.block?) })
    }
}

impl<T> Default for MyWeak<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Clone for MyWeak<T> {
    /// Another weak handle to the same block.
    fn clone(&self) -> Self {
        // I3: each weak handle has a unit of its own.
        if let Some(header) = self.header() {
            increment(&header.weak);
        }
        MyWeak { block: self.block }
    }
}

impl<T> Drop for MyWeak<T> {
    /// Gives up this handle's share. The last one frees the block.
    fn drop(&mut self) {
        let Some(block) = self.block else { return };
        // SAFETY: our unit keeps the block until here (I3). At 0 the value is
        // gone (I4), and no handle is left to free the block again (I5).
        unsafe {
            if decrement(&header_of(block).weak) == 0 {
                alloc::dealloc(block.as_ptr().cast(), Layout::new::<Block<T>>());
            }
        }
    }
}

/// A block with this strong count, the implicit weak (I4), and no value yet.
fn allocate<T>(strong: usize) -> NonNull<Block<T>> {
    let layout = Layout::new::<Block<T>>();
    let (strong, weak) = (Cell::new(strong), Cell::new(1));
    // SAFETY: the header keeps the size above 0, as `alloc` demands. It is the
    // first field, and is written before anyone can read it (I1).
    unsafe {
        let Some(start) = NonNull::new(alloc::alloc(layout)) else {
            alloc::handle_alloc_error(layout)
        };
        start.cast().write(Header { strong, weak });
        start.cast()
    }
}

/// The header alone. The caller must hold a unit of either count throughout `'a`.
unsafe fn header_of<'a, T>(block: NonNull<Block<T>>) -> &'a Header {
    // SAFETY: the block is there (I3). The reference leaves out the value, which
    // may be unwritten (I2), or in the hands of a writer (I6).
    unsafe { &(*block.as_ptr()).header }
}

/// The value's address. It makes no reference, so it may still reach the header.
fn value_in<T>(block: NonNull<Block<T>>) -> *mut T {
    let offset = mem::offset_of!(Block<T>, value);
    block.as_ptr().wrapping_byte_add(offset).cast()
}

/// The way back. `value` must come from `value_in`, and its block must be there.
unsafe fn block_around<T>(value: *const T) -> NonNull<Block<T>> {
    let offset = mem::offset_of!(Block<T>, value);
    // SAFETY: the block is there (I3), and starts this far before its value.
    unsafe { NonNull::new_unchecked(value.byte_sub(offset).cast_mut().cast()) }
}

/// Gives up the last unit of strong, which the caller must hold, and keeps the value.
unsafe fn take_value<T>(block: NonNull<Block<T>>) -> T {
    // I4: dropped on the way out, when the value has been copied from the block.
    let _implicit = MyWeak { block: Some(block) };
    // SAFETY: the value is alive (I2). With strong at 0 nobody will read or
    // destroy the bytes that stay behind (I7), so the copy is a move.
    unsafe {
        header_of(block).strong.set(0);
        value_in(block).read()
    }
}

fn increment(count: &Cell<usize>) {
    // I1: `mem::forget` can fill a count, and one that wrapped would free too soon.
    let raised = count.get().checked_add(1);
    count.set(raised.unwrap_or_else(|| process::abort()));
}

/// Returns what is left.
fn decrement(count: &Cell<usize>) -> usize {
    // I1: only a fault in unsafe code can get here with 0.
    let lowered = count.get().checked_sub(1);
    count.set(lowered.unwrap_or_else(|| process::abort()));
    count.get()
}
