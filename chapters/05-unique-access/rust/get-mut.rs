use std::rc::Rc;

fn main() {
    let mut rent = Rc::new(60);
    if let Some(writable) = Rc::get_mut(&mut rent) {
        *writable += 10;
    }

    let chart = Rc::downgrade(&rent);
    println!("get_mut:    {:?}", Rc::get_mut(&mut rent));
    println!("try_unwrap: {:?}", Rc::try_unwrap(rent));
    println!("upgrade:    {:?}", chart.upgrade());
}
