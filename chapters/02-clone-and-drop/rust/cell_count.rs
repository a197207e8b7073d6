use std::cell::Cell;

struct Header {
    strong: Cell<usize>,
}

fn count_clone(header: &Header) {
    header.strong.set(header.strong.get() + 1);
}

fn main() {
    let header = Header { strong: Cell::new(1) };
    let (server, mailer) = (&header, &header);
    count_clone(server);
    println!("the mailer sees {}", mailer.strong.get());
}
