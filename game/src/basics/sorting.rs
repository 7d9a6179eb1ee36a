//! One sort for every type. Each use of the standard sort adds kilobytes to the site.

/// Puts the lowest rank first, and keeps equals in their order.
pub fn sort_by_rank<T: Clone>(items: &mut Vec<T>, rank: impl Fn(&T) -> i32) {
    let mut order: Vec<(i32, usize)> = items.iter().map(rank).zip(0..).collect();
    order.sort_unstable();
    *items = order.into_iter().map(|(_, index)| items[index].clone()).collect();
}
