//! A modal dialog, open for as long as it is rendered.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::filtered;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub title: AttrValue,
    /// Called on Escape, on Close and on a click outside.
    pub on_close: Callback<()>,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[component]
pub fn Dialog(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    // Closing the element itself is what gives the focus back.
    let close = Callback::from({
        let node = node.clone();
        move |_: MouseEvent| node.cast::<HtmlDialogElement>().iter().for_each(|it| it.close())
    });
    let on_backdrop = filtered(&close, |event: MouseEvent| {
        (event.target_unchecked_into::<web_sys::Element>().tag_name() == "DIALOG").then_some(event)
    });
    html! {
        <dialog ref={node} class={props.class.clone()} aria-label={&props.title}
            onclose={props.on_close.reform(|_| ())} onclick={on_backdrop}>
            <div class="dialog-body">
                <div class="dialog-head">
                    <h2>{ &props.title }</h2>
                    <button onclick={close}>{ "Close" }</button>
                </div>
                { props.children.clone() }
            </div>
        </dialog>
    }
}
