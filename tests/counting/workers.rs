//! The conversation between the page and its workers, without a browser.

use ordinarium::internal::Choice;
use ordinarium::internal::count::{Batch, Job, Reply, Request, Responder, Task};
use ordinarium::internal::semigroup::Semigroup;
use ordinarium::internal::tree::{Shape, TreeKind};

use crate::table_1_row;

fn attempt(task: &Task) -> Reply {
    let reply = Responder::default().answer(&Request::Attempt(task).to_string());
    Reply::read(&reply.to_string())
}

fn levels_by_walking(shape: &Shape) -> Vec<u128> {
    let mut levels = vec![0; shape.level_bound() as usize + 1];
    shape.walk(None).for_each(|visit| levels[visit.level as usize] += 1);
    levels
}

#[test]
fn slices_add_up_whichever_worker_counts_them_and_in_whatever_order_they_return() {
    let genera = [0, 24, 3, 29];
    let tasks = genera.map(|genus| (Task::from(&Job::row(genus).unwrap()), 0.1 * f64::from(genus)));
    let mut batch = Batch::new(tasks.to_vec());
    let mut slices: Vec<_> = std::iter::from_fn(|| batch.next_slice()).collect();
    assert!(slices.len() > 30);
    let mut random = fastrand::Rng::with_seed(3);
    random.shuffle(&mut slices);
    let mut workers = [Responder::default(), Responder::default()];
    let mut rows = vec![Vec::new(); genera.len()];
    for slice in slices {
        let before = batch.fraction_done();
        let Reply::Counts(counts) = workers[random.usize(..2)].answer(&slice.request) else {
            panic!("{} got no counts", slice.request);
        };
        rows[slice.task].extend(batch.receive(slice.task, &counts).into_iter().flatten());
        assert!(batch.fraction_done() > before);
    }
    assert_eq!(rows, genera.map(table_1_row));
    assert_eq!(batch.fraction_done(), 1.0);
}

#[test]
fn subtrees_and_levels_of_all_three_trees_agree_with_a_walk() {
    for &kind in TreeKind::ALL {
        for genus in [0, 1, 9] {
            let whole = Shape::new(kind, genus).unwrap();
            let mut shapes = vec![whole.clone()];
            for root in whole.walk(None).map(|visit| visit.node.semigroup()) {
                let shape = whole.under(&root).unwrap();
                let expected = Reply::Counts(levels_by_walking(&shape));
                assert_eq!(attempt(&Task::subtree(&whole, &root)), expected, "{kind:?} {root}");
                shapes.push(shape);
            }
            for shape in shapes {
                for (level, count) in (0..).zip(levels_by_walking(&shape).into_iter().chain([0])) {
                    assert_eq!(attempt(&Task::level(&shape, level)), Reply::Counts(vec![count]));
                }
            }
        }
    }
}

#[test]
fn long_work_gets_a_forecast_and_does_not_start() {
    for (kind, genus) in [(TreeKind::Ordinarization, 90), (TreeKind::Genus, 60)] {
        let shape = Shape::new(kind, genus).unwrap();
        let reply = attempt(&Task::subtree(&shape, &shape.roots()[0].semigroup()));
        assert!(matches!(reply, Reply::Forecast(600..)), "{reply:?}");
    }
}

#[test]
fn a_shallow_level_of_a_large_tree_is_counted_unasked() {
    let shape = Shape::new(TreeKind::Ordinarization, 100).unwrap();
    assert_eq!(attempt(&Task::level(&shape, 2)), Reply::Counts(vec![2_627_641]));
}

#[test]
fn work_past_the_limits_and_unknown_requests_are_refused_in_a_sentence() {
    let shape = Shape::new(TreeKind::Ordinarization, 250).unwrap();
    let reply = attempt(&Task::subtree(&shape, &Semigroup::ordinary(250)));
    assert!(matches!(reply, Reply::Refusal(sentence) if sentence.contains("past the limit")));
    for request in ["", "attempt", "0/1 row 5", "1/1 rows 5", "attempt walk genus 5 4,5"] {
        let reply = Responder::default().answer(request);
        assert!(matches!(reply, Reply::Refusal(it) if it.ends_with("does not describe a count.")));
    }
}

#[test]
fn replies_keep_every_digit() {
    let reply = Reply::Counts(vec![0, (1 << 53) + 1, u128::MAX]);
    assert_eq!(Reply::read(&reply.to_string()), reply);
}
