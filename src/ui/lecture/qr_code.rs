//! The current link as a QR code, made in the page.

use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use crate::notation::grouped;
use crate::state::State;
use crate::ui::browser::{address_limit, page_address};

/// The blank border that the standard asks for, in modules.
const QUIET_ZONE: i32 = 4;

pub fn qr_code(state: &State) -> Html {
    let link = state.link_for_the_room(&page_address());
    // The least error correction gives the largest modules, and a screen is never torn or dirty.
    let Ok(code) = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low) else {
        let length = grouped(link.len());
        let refusal = format!("This link has {length} characters, too many for a QR code.");
        return html! { <p class="alert" role="alert">{ refusal }</p> };
    };
    let (size, side) = (code.size(), code.size() + 2 * QUIET_ZONE);
    let mut path = String::new();
    for (x, y) in (0..size * size).map(|index| (index % size, index / size)) {
        if code.get_module(x, y) {
            path += &format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        }
    }
    html! {
        <>
            if let Some(place) = address_limit() {
                <p class="alert" role="alert">
                    { format!("This address is local, so it opens only on {place}.") }
                </p>
            }
            <svg role="img" aria-label="QR code of the link" viewBox={format!("0 0 {side} {side}")}>
                <path d={path} />
            </svg>
            <p class="address">{ link }</p>
        </>
    }
}
