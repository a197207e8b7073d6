use std::{sync::Arc, thread};

fn main() {
    let texture = Arc::new("grass");
    let workers = [(); 2].map(|_| {
        let own = Arc::clone(&texture);
        thread::spawn(move || vec![own; 100_000])
    });

    let handles = workers.map(|worker| worker.join().unwrap());
    println!("strong is {}", Arc::strong_count(&texture));
    drop(handles);
    println!("strong is {}", Arc::strong_count(&texture));
}
