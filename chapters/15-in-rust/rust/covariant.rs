mod my_rc;
use my_rc::MyRc;

fn longer<'a>(a: MyRc<&'a str>, b: MyRc<&'a str>) -> &'a str {
    std::cmp::max_by_key(*a, *b, |text| text.len())
}

fn main() {
    let default: MyRc<&'static str> = MyRc::new("untitled");
    let typed = String::from("notes for Monday");
    println!("{}", longer(default, MyRc::new(&typed)));
}
