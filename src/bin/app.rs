//! The page.

fn main() {
    ordinarium::internal::ui::start();
}
