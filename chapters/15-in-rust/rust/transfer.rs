// @valgrind
mod my_rc;
use my_rc::MyRc;

fn transfer(from: &mut u32, to: &mut u32, amount: u32) {
    let (left, reached) = (*from - amount, *to + amount);
    *from = left;
    *to = reached;
}

fn main() {
    let mut account = MyRc::new(100);
    let mut same = MyRc::clone(&account);
    match (MyRc::get_mut(&mut account), MyRc::get_mut(&mut same)) {
        (Some(from), Some(to)) => transfer(from, to, 30),
        _ => println!("refused"),
    }
    println!("balance: {}", *account);
}
