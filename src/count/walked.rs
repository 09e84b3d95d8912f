//! Counts by visiting the nodes, for the trees that have no quicker way: T and the forest.

use crate::tree::{Node, Shape};

/// The size of each level of `shape` down to `last`, or `None` if that takes more than about
/// `most_seconds`.
pub fn walked_levels(shape: &Shape, last: u32, most_seconds: f64) -> Option<Vec<u128>> {
    let mut visits_left = (most_seconds / visit_seconds(shape)) as u64;
    let mut levels = vec![0; last as usize + 1];
    levels[0] = shape.roots().len() as u128;
    let roots = shape.roots().iter().filter(|_| last > 0);
    let mut parents: Vec<(Node, u32)> = roots.map(|&root| (root, 1)).collect();
    while let Some((parent, level)) = parents.pop() {
        visits_left = visits_left.checked_sub(1)?;
        let edges = shape.edges(&parent);
        levels[level as usize] += edges.len() as u128;
        if level < last {
            parents.extend(edges.into_iter().map(|edge| (parent.across(edge), level + 1)));
        }
    }
    Some(levels)
}

fn visit_seconds(shape: &Shape) -> f64 {
    1.5e-8 * f64::from(shape.genus() + 1)
}

/// A forecast for [`walked_levels`]. On each level, one node stands for all that have about as
/// many children (Chen's stratified form of Knuth's estimate).
pub fn walk_seconds(shape: &Shape, last: u32) -> f64 {
    const SAMPLED_CHILDREN: usize = 24;
    const HOPELESS_VISITS: f64 = 1e12;
    let mut random = fastrand::Rng::with_seed(0);
    let mut level: Vec<(Node, f64)> = shape.roots().iter().map(|&root| (root, 1.0)).collect();
    let mut visits = 0.0;
    for _ in 0..last {
        visits += level.iter().map(|(_, share)| share).sum::<f64>();
        if visits > HOPELESS_VISITS {
            break;
        }
        let mut strata: Vec<Option<(Vec<Node>, f64)>> = Vec::new();
        for (node, share) in level.drain(..) {
            let children = shape.children(&node);
            let stratum = (8 * children.len()).isqrt();
            strata.resize(strata.len().max(stratum + 1), None);
            let (kept, total) = strata[stratum].get_or_insert_default();
            *total += share;
            if random.f64() * *total <= share {
                *kept = children;
            }
        }
        for (mut children, share) in strata.into_iter().flatten() {
            let all = children.len();
            random.shuffle(&mut children);
            children.truncate(SAMPLED_CHILDREN);
            let share = share * all as f64 / children.len() as f64;
            level.extend(children.into_iter().map(|child| (child, share)));
        }
    }
    visits * visit_seconds(shape)
}
