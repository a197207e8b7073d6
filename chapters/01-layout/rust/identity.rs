use std::rc::Rc;

fn main() {
    let a = Rc::new(String::from("Ada"));
    let b = Rc::new(String::from("Ada"));
    println!("{} has {} owner", *a, Rc::strong_count(&a));
    println!("Ada: equal {}, same block {}", a == b, Rc::ptr_eq(&a, &b));

    let x = Rc::new(f64::NAN);
    let y = Rc::clone(&x);
    println!("NaN: equal {}, same block {}", x == y, Rc::ptr_eq(&x, &y));

    let before = Rc::as_ptr(&a);
    let list = vec![a]; // Moves the handle into a list.
    println!("the value stayed put: {}", Rc::as_ptr(&list[0]) == before);
}
