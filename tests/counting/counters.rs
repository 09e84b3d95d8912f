//! The counters against tree walks, each other, the paper and the OEIS.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use ordinarium::internal::count::{
    CountError, Job, Part, Plan, Width, add_counts, count_in_parallel, deep_omega, is_shallow,
    rough_duration,
};
use ordinarium::internal::semigroup::Semigroup;

use crate::{numbers, table_1_row};

fn row(genus: u32) -> Vec<u128> {
    Job::row(genus).unwrap().count()
}

fn on_all_threads(job: &Job) -> Vec<u128> {
    count_in_parallel(Plan::new(job), &AtomicBool::new(false), &|_, _| {}).unwrap()
}

fn semigroup(generators: &[u64]) -> Semigroup {
    Semigroup::from_generators(generators).unwrap()
}

fn without(semigroup: &Semigroup, generator: u32) -> Semigroup {
    let gaps: Vec<u64> = semigroup.gaps().chain([generator]).map(u64::from).collect();
    Semigroup::from_gaps(&gaps).unwrap()
}

/// The children in the tree of all semigroups.
fn children(parent: &Semigroup) -> Vec<Semigroup> {
    let large = parent.generators().iter().filter(|&&a| i64::from(a) > parent.frobenius());
    large.map(|&generator| without(parent, generator)).collect()
}

/// The levels of every subtree of T_g, found by following each node up to the root.
fn walked_subtrees(genus: u32) -> HashMap<Semigroup, Vec<u128>> {
    let all = (0..genus)
        .fold(vec![semigroup(&[1])], |level, _| level.iter().flat_map(children).collect());
    let mut subtrees = HashMap::new();
    for mut node in all {
        for level in 0.. {
            let depth = node.ordinarization_number();
            let empty = || vec![0; (genus / 2 + 1 - depth) as usize];
            subtrees.entry(node.clone()).or_insert_with(empty)[level] += 1;
            if depth == 0 {
                break;
            }
            node = node.ordinarize();
        }
    }
    subtrees
}

/// The children in T_g, by trying every swap of a large generator for a small number.
fn swapped_children(parent: &Semigroup) -> Vec<Semigroup> {
    let swap = |larger: &Semigroup, added: u32| {
        let gaps: Vec<u64> = larger.gaps().filter(|&gap| gap != added).map(u64::from).collect();
        Semigroup::from_gaps(&gaps).ok()
    };
    let larger = children(parent);
    let added = 1..parent.multiplicity();
    larger.iter().flat_map(|s| added.clone().filter_map(move |b| swap(s, b))).collect()
}

#[test]
fn rows_agree_with_table_1_up_to_genus_36() {
    for genus in 0..=36 {
        assert_eq!(row(genus), table_1_row(genus), "genus {genus}");
    }
}

#[test]
fn every_subtree_agrees_with_a_walk_of_the_tree() {
    for genus in 0..=14 {
        for (root, levels) in walked_subtrees(genus) {
            assert_eq!(Job::subtree(&root).unwrap().count(), levels, "{root}");
            for depth in 0..genus / 2 + 2 {
                let level = depth.checked_sub(root.ordinarization_number());
                let expected = level.and_then(|level| levels.get(level as usize)).unwrap_or(&0);
                let job = Job::subtree_level(&root, depth).unwrap();
                assert_eq!(job.count(), [*expected], "{root} at depth {depth}");
            }
        }
    }
}

#[test]
fn the_subtrees_under_the_root_add_up_to_the_row() {
    let mut sum = vec![0; 14];
    for child in swapped_children(&Semigroup::ordinary(28)) {
        add_counts(&mut sum, &Job::subtree(&child).unwrap().count());
    }
    assert_eq!(sum, table_1_row(28)[1..]);
}

#[test]
fn subtrees_of_a_large_genus_agree_with_a_walk() {
    for genus in [63, 64, 127, 128, 250] {
        // The even numbers from 12 on, and everything from a little below 2g.
        let gaps: Vec<u64> = (2..12).step_by(2).chain((1..).step_by(2).take(genus - 5)).collect();
        let root = Semigroup::from_gaps(&gaps).unwrap();
        let mut levels = Vec::new();
        let mut level = vec![root.clone()];
        while !level.is_empty() {
            levels.push(level.len() as u128);
            level = level.iter().flat_map(swapped_children).collect();
        }
        assert!(levels.len() > 3);
        assert_eq!(Job::subtree(&root).unwrap().count(), levels, "genus {genus}");
    }
}

#[test]
fn wide_sets_give_the_same_counts_at_a_small_genus() {
    let jobs = (0..=26).map(Job::row).chain([
        Job::cell(40, 3),
        Job::subtree(&without(&semigroup(&[13, 14, 15, 16, 17, 18, 19, 20, 22, 24, 25]), 24)),
    ]);
    for job in jobs.map(Result::unwrap) {
        for width in [Width::Bits128, Width::Bits256] {
            assert_eq!(Plan::new(&job).widened(width).count(), job.count(), "{job}");
        }
    }
}

#[test]
fn single_cells_agree_with_table_1() {
    for cell in numbers(include_str!("../data/table1.csv")) {
        let (genus, depth) = (cell[0] as u32, cell[1] as u32);
        if genus <= 26 || depth <= 4 || deep_omega(genus, depth).is_some() {
            assert_eq!(Job::cell(genus, depth).unwrap().count(), [cell[2]], "n({genus},{depth})");
        }
    }
    assert!(is_shallow(49, 4) && !is_shallow(26, 9), "both searches took part");
}

#[test]
fn the_shallow_search_agrees_with_the_formulas() {
    for genus in (0..=70).chain([127, 128, 250]) {
        for depth in 0..=1 {
            let searched = Job::searched_cell(genus, depth).unwrap().count();
            assert_eq!(searched, Job::cell(genus, depth).unwrap().count(), "n({genus},{depth})");
        }
    }
}

#[test]
fn shallow_cells_of_genus_100_have_their_known_values() {
    assert_eq!(Job::cell(100, 2).unwrap().count(), [2_627_641]);
    assert_eq!(Job::cell(100, 3).unwrap().count(), [689_446_217]);
}

#[test]
fn depth_two_agrees_with_the_subtrees_of_depth_one_where_the_sets_grow_wider() {
    for genus in [63, 64] {
        let children = swapped_children(&Semigroup::ordinary(genus));
        let below = |child| Job::subtree_level(child, 2).unwrap().count()[0];
        assert_eq!(Job::cell(genus, 1).unwrap().count(), [children.len() as u128]);
        assert_eq!(Job::cell(genus, 2).unwrap().count(), [children.iter().map(below).sum()]);
    }
}

#[test]
fn f_omega_agrees_with_the_oeis() {
    for value in numbers(include_str!("../data/f_omega.csv")) {
        assert_eq!(Job::f_omega(value[0] as u32).unwrap().count(), [value[1]]);
    }
}

#[test]
fn any_split_of_any_job_adds_up_to_the_whole() {
    let mut random = fastrand::Rng::with_seed(5);
    for text in [
        "row 0",
        "row 1",
        "row 5",
        "row 27",
        "cell 9 1",
        "search 9 1",
        "cell 45 3",
        "cell 24 7",
        "f-omega 11",
        "subtree 9,10,11,25",
    ] {
        let job: Job = text.parse().unwrap();
        assert_eq!(job.to_string(), text);
        for parts in [1, 2, random.u32(3..20)] {
            let mut sum = vec![0; job.depths() as usize];
            for number in 1..=parts {
                let (plan, _) = Plan::new(&job).part(Part::new(number, parts).unwrap());
                add_counts(&mut sum, &plan.refined(random.usize(..900)).count());
            }
            assert_eq!(sum, job.count(), "{job} in {parts} parts");
        }
        assert_eq!(on_all_threads(&job), job.count(), "{job}");
    }
}

#[test]
fn progress_reaches_every_unit() {
    let (heard, all) = (AtomicUsize::new(0), AtomicUsize::new(0));
    count_in_parallel(
        Plan::new(&Job::row(30).unwrap()),
        &AtomicBool::new(false),
        &|done, units| {
            heard.fetch_max(done, Ordering::Relaxed);
            all.store(units, Ordering::Relaxed);
        },
    );
    let all = all.into_inner();
    assert!(all >= 1000);
    assert_eq!(heard.into_inner(), all);
}

#[test]
fn a_job_of_days_can_be_stopped_and_then_gives_no_count() {
    let stop = AtomicBool::new(false);
    let counts = std::thread::scope(|scope| {
        let plan = Plan::new(&Job::row(100).unwrap());
        let counting = scope.spawn(|| count_in_parallel(plan, &stop, &|_, _| {}));
        std::thread::sleep(std::time::Duration::from_millis(300));
        stop.store(true, Ordering::Relaxed);
        counting.join().unwrap()
    });
    assert_eq!(counts, None);
}

#[test]
fn counts_beyond_the_limits_are_refused() {
    assert_eq!(Job::row(101), Err(CountError::RowTooLarge(101)));
    assert_eq!(Job::f_omega(32), Err(CountError::OmegaTooLarge(32)));
    for (genus, depth) in [(101, 12), (251, 2), (1000, 468), (u32::MAX, 5)] {
        assert_eq!(Job::cell(genus, depth), Err(CountError::CellTooLarge { genus, depth }));
    }
    assert_eq!(Job::subtree(&semigroup(&[2, 503])), Err(CountError::SubtreeGenus(251)));
    assert_eq!(Job::subtree(&Semigroup::ordinary(250)), Err(CountError::SubtreeTooLarge));
}

#[test]
fn formulas_and_the_theorem_serve_at_any_genus() {
    let cell = |genus, depth| Job::cell(genus, depth).unwrap().count()[0];
    assert_eq!(cell(4_000_000_000, 1), 5_999_999_999_000_000_000);
    assert_eq!(cell(1_000_000, 499_995), 200);
    assert_eq!(cell(7, u32::MAX), 0);
}

#[test]
fn forecasts_are_put_in_round_words() {
    let words = [0.2, 1.2, 80.0, 100.0, 7000.0, 3e5, 1e9, 1e40].map(rough_duration);
    assert_eq!(
        words.join("; "),
        "under a second; about 1 second; about 80 seconds; about 2 minutes; about 2 hours; \
         about 3 days; about 32 years; more than a thousand years"
    );
}

#[test]
#[ignore = "long tier"]
fn all_650_cells_of_table_1_are_reproduced_by_rows_and_by_cells() {
    let mut cells = 0;
    for genus in 0..=49 {
        let job = Job::row(genus).unwrap();
        let printed = table_1_row(genus);
        assert_eq!(on_all_threads(&job), printed, "genus {genus}");
        assert_eq!(Plan::new(&job).widened(Width::Bits128).count(), printed, "genus {genus}");
        for (depth, count) in (0..).zip(printed) {
            assert_eq!(on_all_threads(&Job::cell(genus, depth).unwrap()), [count]);
            cells += 1;
        }
    }
    assert_eq!(cells, 650);
}
