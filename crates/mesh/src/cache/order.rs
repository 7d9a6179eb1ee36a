//! Triangle ordering for a 16-entry first-in, first-out cache.
//!
//! Triangles are drawn in fans round a hub, as in Tipsify (Sander, Nehab and Barczak, 2007). The next hub is
//! the cached vertex whose fan would miss least. Each vertex's price is kept up to date as its neighbours
//! enter and leave the cache, so a choice costs one look at each entry.

use super::prices::{self, ENTRIES, EVICTED};

/// A vertex in more triangles than this is never a hub and is not priced, which keeps the time linear.
const MAX_FAN: usize = 64;

#[derive(Clone, Copy, Default)]
struct Vertex {
    /// Where its entries in `Order::spokes` start. They end where the next vertex's start.
    start: u32,
    /// Its triangles that are not yet drawn.
    live: u32,
    /// The clock when it last entered the cache, or 0.
    entered: u32,
    /// The summed price of the other corners of its live triangles.
    price: i32,
}

/// A triangle as seen from one of its corners.
#[derive(Clone, Copy, Default)]
struct Spoke {
    triangle: u32,
    others: [u32; 2],
}

struct Order<'a> {
    triangles: &'a [[u32; 3]],
    /// One for each vertex, then a dead one that ends the last range and fills the empty cache.
    vertices: Vec<Vertex>,
    spokes: Vec<Spoke>,
    drawn: Vec<bool>,
    /// Counts misses. It starts at `ENTRIES`, so that an `entered` of 0 is out of the cache.
    clock: u32,
    cache: [u32; ENTRIES as usize],
    /// One bit for each cache entry that could be a hub.
    candidates: u32,
    /// Vertices that left the cache with live triangles. The latest are still near, and in a larger cache.
    evicted: Vec<u32>,
    result: Vec<[u32; 3]>,
}

/// Runs one vertex through the cache without a branch, given when it last entered.
#[inline]
fn touch(clock: &mut u32, entered: &mut u32) {
    let miss = *clock - *entered >= ENTRIES;
    *clock += u32::from(miss);
    *entered = if miss { *clock } else { *entered };
}

/// The triangles in an order that misses less than theirs, if one is found.
pub(super) fn improve(triangles: &[[u32; 3]], vertex_count: usize) -> Option<Vec<[u32; 3]>> {
    let mut vertices = vec![Vertex::default(); vertex_count + 1];
    let (mut clock_to_beat, mut used) = (ENTRIES, 0);
    for &corner in triangles.as_flattened() {
        let vertex = &mut vertices[corner as usize];
        used += u32::from(vertex.live == 0);
        vertex.live += 1;
        touch(&mut clock_to_beat, &mut vertex.entered);
    }
    // A mesh of small flat faces often transforms each vertex only once already.
    if clock_to_beat == ENTRIES + used {
        return None;
    }

    let mut order = Order::new(triangles, vertices);
    let mut fan = [Spoke::default(); MAX_FAN];
    let mut rest = 0..triangles.len();
    loop {
        if let Some(hub) = order.cheapest_hub().or_else(|| order.latest_evicted()) {
            order.draw_fan(hub, &mut fan);
        } else if let Some(triangle) = rest.find(|&triangle| !order.drawn[triangle]) {
            order.start_piece(triangle);
        } else {
            return (order.clock < clock_to_beat).then_some(order.result);
        }
    }
}

impl<'a> Order<'a> {
    /// `vertices` have their `live` counts.
    fn new(triangles: &'a [[u32; 3]], mut vertices: Vec<Vertex>) -> Self {
        let dead_vertex = vertices.len() as u32 - 1;
        let mut end = 0;
        for vertex in &mut vertices {
            let spokes = if vertex.live as usize <= MAX_FAN { vertex.live } else { 0 };
            end += spokes;
            *vertex = Vertex { start: end, live: vertex.live, entered: 0, price: 0 };
        }
        let mut spokes = vec![Spoke::default(); end as usize];
        for (triangle, &[a, b, c]) in triangles.iter().enumerate().rev() {
            let fresh = [a, b, c].map(|corner| prices::fresh(vertices[corner as usize].live as usize));
            let total: i32 = fresh.iter().sum();
            for ((corner, others), own) in [(a, [b, c]), (b, [c, a]), (c, [a, b])].into_iter().zip(fresh) {
                let vertex = &mut vertices[corner as usize];
                if vertex.live as usize <= MAX_FAN {
                    vertex.start -= 1;
                    vertex.price += total - own;
                    spokes[vertex.start as usize] = Spoke { triangle: triangle as u32, others };
                }
            }
        }
        Self {
            triangles,
            vertices,
            spokes,
            drawn: vec![false; triangles.len()],
            clock: ENTRIES,
            cache: [dead_vertex; ENTRIES as usize],
            candidates: 0,
            evicted: Vec::new(),
            result: Vec::with_capacity(triangles.len()),
        }
    }

    #[inline]
    fn spokes_of(&self, vertex: u32) -> std::ops::Range<usize> {
        self.vertices[vertex as usize].start as usize..self.vertices[vertex as usize + 1].start as usize
    }

    #[inline]
    fn cheapest_hub(&self) -> Option<u32> {
        // The slot rides in the low bits, so that the search is a plain minimum with no branch.
        let (mut best, mut slots) = (i32::MAX, self.candidates);
        while slots != 0 {
            let slot = slots.trailing_zeros() % ENTRIES;
            slots &= slots - 1;
            let Vertex { live, price, .. } = self.vertices[self.cache[slot as usize] as usize];
            let age = (self.clock - slot) % ENTRIES;
            let cost = prices::fan(age, live, price);
            best = best.min(cost * ENTRIES as i32 + slot as i32);
        }
        (self.candidates != 0).then(|| self.cache[(best as u32 % ENTRIES) as usize])
    }

    fn latest_evicted(&mut self) -> Option<u32> {
        std::iter::from_fn(|| self.evicted.pop()).find(|&vertex| self.vertices[vertex as usize].live > 0)
    }

    /// Starts on a new piece of the mesh. A flat-shaded face is a piece that fits in the cache whole, and
    /// if its triangles come together they are drawn with no pricing.
    fn start_piece(&mut self, first: usize) {
        const MOST: usize = ENTRIES as usize / 2;
        let (mut next, mut last) = (first, first);
        while next <= last {
            for corner in self.triangles[next] {
                let last_use = self.spokes[self.spokes_of(corner)].last();
                last = last.max(last_use.map_or(usize::MAX, |spoke| spoke.triangle as usize));
            }
            if last - first >= MOST || self.drawn[next] {
                return self.draw(first);
            }
            next += 1;
        }
        for triangle in first..next {
            self.result.push(self.triangles[triangle]);
            self.drawn[triangle] = true;
            for corner in self.triangles[triangle] {
                touch(&mut self.clock, &mut self.vertices[corner as usize].entered);
            }
        }
    }

    /// Draws a hub's live triangles: each time the one with the fewest misses, then the oldest vertices.
    #[inline]
    fn draw_fan(&mut self, hub: u32, fan: &mut [Spoke; MAX_FAN]) {
        let mut count = 0;
        for spoke in &self.spokes[self.spokes_of(hub)] {
            fan[count] = *spoke;
            count += usize::from(!self.drawn[spoke.triangle as usize]);
        }
        while count > 0 {
            let cost = |vertex: u32| {
                let age = self.clock - self.vertices[vertex as usize].entered;
                if age < ENTRIES { ENTRIES - age } else { 3 * ENTRIES }
            };
            let rank = |i: usize| (cost(fan[i].others[0]) + cost(fan[i].others[1])) as usize * MAX_FAN + i;
            let next = (1..count).map(rank).fold(rank(0), usize::min) % MAX_FAN;
            let triangle = fan[next].triangle as usize;
            count -= 1;
            fan[next] = fan[count];
            // A triangle that repeats a vertex is in that vertex's fan twice.
            if !self.drawn[triangle] {
                self.draw(triangle);
            }
        }
    }

    #[inline(always)]
    fn draw(&mut self, triangle: usize) {
        let corners = self.triangles[triangle];
        self.result.push(corners);
        for corner in corners {
            if self.clock - self.vertices[corner as usize].entered >= ENTRIES {
                self.load(corner);
            }
            let vertex = &mut self.vertices[corner as usize];
            vertex.live -= 1;
            self.candidates &= !(u32::from(vertex.live == 0) << (vertex.entered % ENTRIES));
        }
        self.drawn[triangle] = true;
    }

    #[inline(always)]
    fn load(&mut self, vertex: u32) {
        self.clock += 1;
        let slot = self.clock % ENTRIES;
        let leaving = std::mem::replace(&mut self.cache[slot as usize], vertex);
        if self.candidates >> slot & 1 == 1 {
            self.evicted.push(leaving);
            self.charge_neighbours(leaving, EVICTED);
        }
        let is_fresh = std::mem::replace(&mut self.vertices[vertex as usize].entered, self.clock) == 0;
        let price = if is_fresh { prices::fresh(self.spokes_of(vertex).len()) } else { EVICTED };
        self.charge_neighbours(vertex, -price);
        let can_be_hub = !self.spokes_of(vertex).is_empty();
        self.candidates = self.candidates & !(1 << slot) | u32::from(can_be_hub) << slot;
    }

    /// Prices of vertices that cannot be hubs are never read, so they may wrap.
    #[inline(always)]
    fn charge_neighbours(&mut self, vertex: u32, change: i32) {
        for spoke in &self.spokes[self.spokes_of(vertex)] {
            let change = change * i32::from(!self.drawn[spoke.triangle as usize]);
            for other in spoke.others {
                let price = &mut self.vertices[other as usize].price;
                *price = price.wrapping_add(change);
            }
        }
    }
}
