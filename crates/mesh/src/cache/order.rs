//! Triangle ordering by fans, after Sander, Nehab and Barczak, "Fast Triangle Reordering for Vertex
//! Locality and Reduced Overdraw" (2007).

const ENTRIES: u32 = 16;

pub(super) fn reorder(triangles: &[[u32; 3]], vertices: usize) -> Vec<[u32; 3]> {
    let mut live = vec![0_u32; vertices];
    triangles.as_flattened().iter().for_each(|&vertex| live[vertex as usize] += 1);
    let mut starts = vec![0; vertices + 1];
    (0..vertices).for_each(|vertex| starts[vertex + 1] = starts[vertex] + live[vertex] as usize);
    let (mut filled, mut around) = (starts.clone(), vec![0; 3 * triangles.len()]);
    for (corner, &vertex) in triangles.as_flattened().iter().enumerate() {
        around[filled[vertex as usize]] = corner / 3;
        filled[vertex as usize] += 1;
    }
    let (mut entered, mut clock) = (vec![0; vertices], ENTRIES + 1);
    let mut drawn = vec![false; triangles.len()];
    let (mut order, mut recent) = (Vec::with_capacity(triangles.len()), Vec::new());
    let (mut unvisited, mut next) = (0..vertices, None);
    loop {
        let is_live = |vertex: &usize| live[*vertex] > 0;
        let Some(hub) = next
            .or_else(|| std::iter::from_fn(|| recent.pop()).find(is_live))
            .or_else(|| unvisited.find(is_live))
        else {
            return order;
        };
        let ring = recent.len();
        for &triangle in &around[starts[hub]..starts[hub + 1]] {
            if !std::mem::replace(&mut drawn[triangle], true) {
                order.push(triangles[triangle]);
                for vertex in triangles[triangle].map(|vertex| vertex as usize) {
                    recent.push(vertex);
                    live[vertex] -= 1;
                    if clock - entered[vertex] > ENTRIES {
                        entered[vertex] = clock;
                        clock += 1;
                    }
                }
            }
        }
        next = recent[ring..].iter().copied().filter(|&vertex| live[vertex] > 0).max_by_key(|&vertex| {
            let age = clock - entered[vertex];
            if age + 2 * live[vertex] <= ENTRIES { age } else { 0 }
        });
    }
}
