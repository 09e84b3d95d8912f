//! Checks what a script passes in. JavaScript would turn -1 into 4294967295 and "oak" into 0.

use js_sys::{Array, JSON, Object, Reflect};
use wasm_bindgen::prelude::*;

use crate::choice::Choice;
use crate::notation::{Form, Reading, read_as};

fn refuse(name: &str, wanted: &str, value: &JsValue) -> JsError {
    // JSON has no NaN or Infinity.
    let number =
        value.as_f64().map(|_| js_sys::Number::from(value.clone()).to_string_with_radix(10));
    let shown = number.unwrap_or_else(|| JSON::stringify(value)).ok().and_then(|it| it.as_string());
    let shown = shown.or_else(|| value.js_typeof().as_string()).unwrap_or_default();
    JsError::new(&format!("The {name} must be {wanted}, not {shown}."))
}

pub fn whole_number(name: &str, value: &JsValue) -> Result<u32, JsError> {
    let number = value.as_f64().filter(|&number| f64::from(number as u32) == number);
    number.map(|it| it as u32).ok_or_else(|| refuse(name, "a whole number below 2³²", value))
}

/// An array goes through the reader too, so that it is refused in the same words.
pub fn reading(value: &JsValue, form: Option<Form>) -> Result<Reading, JsError> {
    Ok(match (value.as_string(), value.dyn_ref::<Array>()) {
        (Some(text), _) => read_as(&text, form)?,
        (_, Some(array)) if array.iter().all(|item| item.as_f64().is_some()) => {
            let list = format!("[{}]", String::from(array.join(", ")));
            read_as(&list, form.or(Some(Form::Generators)))?
        }
        _ => return Err(refuse("semigroup", "a string or an array of numbers", value)),
    })
}

/// An object of options, or nothing.
pub struct Options(JsValue);

impl Options {
    /// Refuses any key but the `known` ones, since a misspelt one would silently have no effect.
    pub fn new(value: JsValue, known: &[&str]) -> Result<Self, JsError> {
        if value.is_null_or_undefined() {
            return Ok(Self(Object::new().into()));
        }
        let object =
            Object::try_from(&value).ok_or_else(|| refuse("options", "an object", &value))?;
        let is_known = |key: &JsValue| known.iter().any(|known| key == known);
        match Object::keys(object).iter().find(|key| !is_known(key)) {
            Some(key) => Err(refuse("name of an option", &one_of(known), &key)),
            None => Ok(Self(value)),
        }
    }

    pub fn get(&self, name: &str) -> Option<JsValue> {
        Reflect::get(&self.0, &name.into()).ok().filter(|value| !value.is_null_or_undefined())
    }

    pub fn choice<T: Choice>(&self, name: &str) -> Result<Option<T>, JsError> {
        let Some(value) = self.get(name) else { return Ok(None) };
        let keys: Vec<_> = T::ALL.iter().map(|option| option.key()).collect();
        let option = value.as_string().and_then(|key| T::from_key(&key));
        option.map(Some).ok_or_else(|| refuse(&format!("option “{name}”"), &one_of(&keys), &value))
    }

    pub fn flag(&self, name: &str) -> bool {
        self.get(name).is_some_and(|value| value.is_truthy())
    }
}

fn one_of(keys: &[&str]) -> String {
    format!("\"{}\"", keys.join("\" or \""))
}
