//! The last resort: a fault in the app ends in a sentence, not a dead page.

use crate::ui::browser::document;

pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        let (Some(body), Ok(alert)) = (document().body(), document().create_element("p")) else {
            return;
        };
        alert.set_class_name("alert fatal");
        alert.set_attribute("role", "alert").ok();
        alert.set_text_content(Some(&format!(
            "Ordinarium has stopped on a fault of its own. The address still holds your place, \
             so reload the page. ({panic})"
        )));
        body.append_child(&alert).ok();
    }));
}
