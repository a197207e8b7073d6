//! Your `MyRc` and `MyWeak`. Each call does what its namesake in `std::rc` does.
//!
//! Work down the chapters: `cargo test ch1`, then `cargo test ch2`, and so on.
//! A chapter's tests need only its own calls and those before it.
#![deny(unsafe_op_in_unsafe_fn)]
// Delete this line when no `todo!` is left.
#![allow(unused_variables)]

use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ops::Deref;

// Chapter 1: one block, with the counts and the value in it.

pub struct MyRc<T> {
    // TODO: one word, which leads to the block.
    todo: PhantomData<T>,
}

impl<T> MyRc<T> {
    pub fn new(value: T) -> Self {
        todo!()
    }

    pub fn strong_count(this: &Self) -> usize {
        todo!()
    }

    pub fn ptr_eq(this: &Self, other: &Self) -> bool {
        todo!()
    }
}

impl<T> Deref for MyRc<T> {
    type Target = T;

    fn deref(&self) -> &T {
        todo!()
    }
}

// Chapter 2: clone and drop.

impl<T> Clone for MyRc<T> {
    fn clone(&self) -> Self {
        todo!()
    }
}

impl<T> Drop for MyRc<T> {
    fn drop(&mut self) {
        // TODO. It is empty so that chapter 1's tests can pass without it.
    }
}

// Chapter 3: weak handles.

pub struct MyWeak<T> {
    // TODO: one word, though there may be no block.
    todo: PhantomData<T>,
}

impl<T> MyRc<T> {
    pub fn downgrade(this: &Self) -> MyWeak<T> {
        todo!()
    }

    pub fn weak_count(this: &Self) -> usize {
        todo!()
    }
}

impl<T> MyWeak<T> {
    pub fn new() -> Self {
        todo!()
    }

    pub fn upgrade(&self) -> Option<MyRc<T>> {
        todo!()
    }

    pub fn strong_count(&self) -> usize {
        todo!()
    }

    pub fn weak_count(&self) -> usize {
        todo!()
    }

    pub fn ptr_eq(&self, other: &Self) -> bool {
        todo!()
    }
}

impl<T> Default for MyWeak<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Clone for MyWeak<T> {
    fn clone(&self) -> Self {
        todo!()
    }
}

impl<T> Drop for MyWeak<T> {
    fn drop(&mut self) {
        // TODO
    }
}

// Chapter 4 adds no call. Its tests ask what your types promise the compiler.
// No test can fill a count, so this one is up to you: abort before one wraps (I1).

// Chapter 5: unique access.

impl<T> MyRc<T> {
    pub fn get_mut(this: &mut Self) -> Option<&mut T> {
        todo!()
    }

    pub fn try_unwrap(this: Self) -> Result<T, Self> {
        todo!()
    }

    pub fn into_inner(this: Self) -> Option<T> {
        todo!()
    }
}

// Chapter 6: copy on write.

impl<T: Clone> MyRc<T> {
    pub fn make_mut(this: &mut Self) -> &mut T {
        todo!()
    }

    pub fn unwrap_or_clone(this: Self) -> T {
        todo!()
    }
}

// Chapter 7: a value that points at its own block.

impl<T> MyRc<T> {
    pub fn new_cyclic(build: impl FnOnce(&MyWeak<T>) -> T) -> Self {
        todo!()
    }
}

// Chapter 8: raw pointers, and blocks with no value yet.

impl<T> MyRc<T> {
    pub fn as_ptr(this: &Self) -> *const T {
        todo!()
    }

    pub fn into_raw(this: Self) -> *const T {
        todo!()
    }

    /// # Safety
    /// `pointer` came from `into_raw`, and the caller gives up a unit of strong.
    pub unsafe fn from_raw(pointer: *const T) -> Self {
        todo!()
    }

    /// # Safety
    /// As for `from_raw`, but the caller keeps its unit.
    pub unsafe fn increment_strong_count(pointer: *const T) {
        todo!()
    }

    /// # Safety
    /// As for `from_raw`.
    pub unsafe fn decrement_strong_count(pointer: *const T) {
        todo!()
    }

    pub fn new_uninit() -> MyRc<MaybeUninit<T>> {
        todo!()
    }
}

impl<T> MyRc<MaybeUninit<T>> {
    /// # Safety
    /// The value has been written.
    pub unsafe fn assume_init(self) -> MyRc<T> {
        todo!()
    }
}

impl<T> MyWeak<T> {
    pub fn as_ptr(&self) -> *const T {
        todo!()
    }

    pub fn into_raw(self) -> *const T {
        todo!()
    }

    /// # Safety
    /// `pointer` came from `MyWeak::into_raw`, and is taken back only once.
    pub unsafe fn from_raw(pointer: *const T) -> Self {
        todo!()
    }
}

// Chapter 9 adds no call. Its tests panic in destructors, clones and builders.
