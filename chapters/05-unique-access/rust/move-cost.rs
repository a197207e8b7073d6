use std::rc::Rc;

fn unwrap<T: AsRef<[u8]>>(name: &str, rc: Rc<T>) {
    let before = (*rc).as_ref().as_ptr();
    let value = Rc::into_inner(rc).unwrap();
    let stayed = value.as_ref().as_ptr() == before;
    println!("{name}: the value is {} bytes, elements stayed put: {stayed}", size_of::<T>());
}

fn main() {
    unwrap("array", Rc::new([0u8; 10_000]));
    unwrap("Vec", Rc::new(vec![0u8; 10_000]));
}
