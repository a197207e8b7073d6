// @compile-fail E0594
struct Header {
    strong: usize,
}

fn count_clone(header: &Header) {
    header.strong += 1;
}

fn main() {}
