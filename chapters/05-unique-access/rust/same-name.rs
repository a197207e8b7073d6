use std::rc::Rc;

struct Parcel;

impl Parcel {
    fn try_unwrap(&self) -> &str {
        "too much tape"
    }
}

fn main() {
    let parcel = Rc::new(Parcel);
    println!("{}", parcel.try_unwrap());
    println!("{}", Rc::try_unwrap(parcel).is_ok());
}
