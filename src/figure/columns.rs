//! Which numbers of a long strip to show, so that it fits and those that matter stay in sight.

/// One place in a strip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column {
    /// A number that is shown.
    Number(u32),
    /// Two or more numbers that are left out.
    Break,
}

/// The columns for 0 to `last` that fit in `room`, where each takes its `width`.
///
/// The first two `anchors` are shown even if they do not fit. The others follow in their order
/// while there is room, and then the neighbours of all.
pub fn columns(
    last: u32,
    anchors: &[u32],
    room: u32,
    width: &dyn Fn(Column) -> u32,
) -> Vec<Column> {
    let fits = |shown: &[u32]| spread(shown, last).into_iter().map(width).sum::<u32>() <= room;
    if last < room {
        let all: Vec<u32> = (0..=last).collect();
        if fits(&all) {
            return spread(&all, last);
        }
    }
    let mut shown: Vec<u32> = Vec::new();
    let mut queue: Vec<u32> = anchors.to_vec();
    let mut next = 0;
    while let Some(&number) = queue.get(next) {
        next += 1;
        let (Err(place), true) = (shown.binary_search(&number), number <= last) else { continue };
        shown.insert(place, number);
        if next <= 2 || fits(&shown) {
            queue.extend([number + 1, number.saturating_sub(1)]);
        } else {
            shown.remove(place);
        }
    }
    spread(&shown, last)
}

/// The numbers with a break wherever some are missing. One alone is shown instead.
fn spread(shown: &[u32], last: u32) -> Vec<Column> {
    let mut columns = Vec::new();
    let mut expected = 0;
    for &number in shown.iter().chain([&(last + 1)]) {
        match number - expected {
            0 => {}
            1 => columns.push(Column::Number(expected)),
            _ => columns.push(Column::Break),
        }
        columns.extend((number <= last).then_some(Column::Number(number)));
        expected = number + 1;
    }
    columns
}

#[cfg(test)]
mod tests {
    use super::*;

    fn drawn(last: u32, anchors: &[u32], room: u32) -> String {
        let columns = columns(last, anchors, room, &|_| 1);
        let text = |column: &Column| match column {
            Column::Number(number) => number.to_string(),
            Column::Break => "…".to_owned(),
        };
        columns.iter().map(text).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn a_strip_that_fits_is_whole() {
        assert_eq!(drawn(5, &[2, 3], 6), "0 1 2 3 4 5");
    }

    #[test]
    fn a_long_strip_keeps_its_anchors_and_spends_the_rest_on_their_neighbours() {
        assert_eq!(drawn(1000, &[40, 700, 0], 11), "0 1 … 39 40 41 … 699 700 701 …");
    }

    #[test]
    fn the_first_two_anchors_stay_where_nothing_fits() {
        assert_eq!(drawn(1000, &[40, 700, 0], 0), "… 40 … 700 …");
    }
}
