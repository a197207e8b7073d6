use std::rc::Rc;

fn main() {
    let mut text = String::with_capacity(32);
    text.push_str("Hello, world!");
    let buffer = text.as_ptr() as usize;
    let rc = Rc::new(text);

    // Peeks at a private layout: fine for a look, wrong for a real program.
    let block = unsafe { Rc::as_ptr(&rc).cast::<usize>().sub(2) };
    for index in 0..5 {
        let word = unsafe { *block.add(index) };
        if word == buffer {
            println!("offset {:2}: the buffer's address", index * 8);
        } else {
            println!("offset {:2}: {word}", index * 8);
        }
    }
}
