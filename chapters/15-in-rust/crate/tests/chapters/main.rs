//! The tests, in the book's order. `cargo test ch3` runs one chapter's.

mod heap;
mod values;

mod ch1_layout;
mod ch2_clone_and_drop;
mod ch3_weak;
mod ch4_types;
mod ch5_unique_access;
mod ch6_copy_on_write;
mod ch7_cycles;
mod ch8_raw_pointers;
mod ch9_hard_drops;
