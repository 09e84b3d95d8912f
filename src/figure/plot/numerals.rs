//! Numbers as a plot prints them. They go through integers, which keeps the code that prints
//! floats out of the page.

/// `value`, which is not negative, rounded to so many decimal places.
pub fn decimal(value: f64, places: usize) -> String {
    let unit = 10u64.pow(places as u32);
    let rounded = (value * unit as f64 + 0.5) as u64;
    match places {
        0 => rounded.to_string(),
        _ => format!("{}.{:0places$}", rounded / unit, rounded % unit),
    }
}

/// `1` or `10¹²`.
pub fn power_of_ten(exponent: u32) -> String {
    const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raised = |digit: u8| RAISED[usize::from(digit - b'0')];
    match exponent {
        0 => "1".to_owned(),
        _ => "10".chars().chain(exponent.to_string().bytes().map(raised)).collect(),
    }
}
