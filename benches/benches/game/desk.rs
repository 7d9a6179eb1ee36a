//! A platform that keeps nothing and makes no sound.

use game::platform::{Host, Storage};

pub struct Desk;

impl Storage for Desk {
    fn read(&self, _: &str, _: usize) -> Result<Option<Vec<u8>>, String> {
        Ok(None)
    }
    fn write(&mut self, _: &str, _: &[u8]) -> Result<(), String> {
        Ok(())
    }
    fn remove(&mut self, _: &str) {}
    fn names(&self) -> Vec<String> {
        Vec::new()
    }
}

impl Host for Desk {
    fn now(&self) -> f64 {
        0.0
    }
    fn play(&mut self, _: &[f32]) {}
    fn copy(&mut self, _: &str) {}
    fn offer_file(&mut self, _: &str, _: &[u8]) -> Result<String, String> {
        Err("benchmarks write no files".to_owned())
    }
    fn offer_picture(&mut self, name: &str, _: [u32; 2], rgba: &[u8]) -> Result<String, String> {
        self.offer_file(name, rgba)
    }
    fn page_address(&self) -> Option<String> {
        None
    }
    fn is_fullscreen(&self) -> bool {
        false
    }
    fn set_fullscreen(&mut self, _: bool) {}
}
