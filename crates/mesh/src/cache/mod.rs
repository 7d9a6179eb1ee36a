//! The post-transform vertex cache: measuring how well a mesh uses it, and reordering to use it better.

mod order;

use crate::Mesh;

/// How much vertex work a GPU does for a mesh. See [`Mesh::cache_stats`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct CacheStats {
    /// How many times the vertex shader runs.
    pub transformed: usize,
    /// Runs per triangle, the average cache miss ratio: 3 at worst, and 0.5 at best on a large grid.
    pub acmr: f64,
    /// Runs per vertex in use, the average transformed vertex ratio: 1 at best.
    pub atvr: f64,
}

/// A first-in, first-out cache of vertex numbers.
struct Fifo {
    /// For each vertex, the count of misses just after it last entered, or 0 if it never has.
    entered: Vec<u32>,
    misses: u32,
    entries: u32,
}

impl Fifo {
    fn new(vertices: usize, entries: usize) -> Self {
        Self { entered: vec![0; vertices], misses: 0, entries: u32::try_from(entries).unwrap_or(u32::MAX) }
    }

    fn used(&self) -> usize {
        self.entered.iter().filter(|&&entered| entered != 0).count()
    }

    fn draw(&mut self, indices: &[u32]) {
        for &vertex in indices {
            let entered = &mut self.entered[vertex as usize];
            let miss = (*entered == 0) | (self.misses - *entered >= self.entries);
            self.misses += u32::from(miss);
            *entered = if miss { self.misses } else { *entered };
        }
    }
}

impl Mesh {
    /// Simulates drawing the triangles, in order, through a first-in, first-out cache of `entries` vertices.
    ///
    /// 16 entries is the usual yardstick. An empty mesh gives zeros.
    pub fn cache_stats(&self, entries: usize) -> CacheStats {
        let mut cache = Fifo::new(self.vertex_count(), entries);
        cache.draw(self.indices());
        let per = |count: usize| f64::from(cache.misses) / count.max(1) as f64;
        CacheStats {
            transformed: cache.misses as usize,
            acmr: per(self.triangle_count()),
            atvr: per(cache.used()),
        }
    }

    /// Prepares the mesh for drawing: [`Mesh::optimize_vertex_cache`], then [`Mesh::optimize_vertex_fetch`].
    ///
    /// Only shared vertices can be reused, so call [`Mesh::weld_exact`] first if there may be duplicates.
    ///
    /// ```
    /// use mesh::{Shape, shapes::Torus};
    ///
    /// let mut torus = Torus::default().build()?;
    /// let before = torus.cache_stats(16).acmr;
    /// torus.optimize();
    /// assert!(torus.cache_stats(16).acmr < 0.7 * before);
    /// # Ok::<(), mesh::Error>(())
    /// ```
    pub fn optimize(&mut self) {
        self.optimize_vertex_cache();
        self.optimize_vertex_fetch();
    }

    /// Reorders the triangles so that the GPU transforms fewer vertices. Each keeps its corners, in order.
    ///
    /// At 16 entries the new order is never worse than the old one.
    pub fn optimize_vertex_cache(&mut self) {
        let mut before = Fifo::new(self.vertex_count(), 16);
        before.draw(self.indices());
        // A mesh of small flat faces often transforms each vertex once already.
        if before.misses as usize == before.used() {
            return;
        }
        let (reordered, transformed) = order::reorder(&self.triangles, self.vertex_count());
        if transformed < before.misses as usize {
            self.triangles = reordered;
        }
    }

    /// Stores the vertices in the order that the triangles first use them, and drops unused ones.
    pub fn optimize_vertex_fetch(&mut self) {
        let mut renumbered = vec![u32::MAX; self.vertex_count()];
        let mut sources = Vec::with_capacity(self.vertex_count());
        for index in self.triangles.as_flattened_mut() {
            let number = &mut renumbered[*index as usize];
            if *number == u32::MAX {
                *number = sources.len() as u32;
                sources.push(*index);
            }
            *index = *number;
        }
        self.keep_vertices(&sources);
    }
}
