//! The post-transform vertex cache: measuring how well a mesh uses it, and reordering to use it better.

mod order;
mod prices;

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

impl Mesh {
    /// Simulates drawing the triangles, in order, through a first-in, first-out cache of `entries` vertices.
    ///
    /// 16 entries is the usual yardstick. An empty mesh gives zeros.
    pub fn cache_stats(&self, entries: usize) -> CacheStats {
        // For each vertex, the count of misses just after it last entered, or 0 if it never has.
        let mut entered = vec![0_u32; self.vertex_count()];
        let (mut misses, mut used) = (0, 0);
        for &vertex in self.indices() {
            let entered = &mut entered[vertex as usize];
            used += usize::from(*entered == 0);
            if *entered == 0 || (misses - *entered) as usize >= entries {
                misses += 1;
                *entered = misses;
            }
        }
        let per = |count: usize| f64::from(misses) / count.max(1) as f64;
        CacheStats { transformed: misses as usize, acmr: per(self.triangle_count()), atvr: per(used) }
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
        if let Some(reordered) = order::improve(&self.triangles, self.vertex_count()) {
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
