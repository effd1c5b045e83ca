//! Hash tables with a fixed hasher. Hashes differ between platforms, so no result may depend on
//! the order in which a table iterates.

use core::hash::{BuildHasherDefault, Hash, Hasher};

pub(crate) type HashMap<K, V> = hashbrown::HashMap<K, V, BuildHasherDefault<FixedHasher>>;
pub(crate) type HashSet<K> = hashbrown::HashSet<K, BuildHasherDefault<FixedHasher>>;

#[inline]
pub(crate) fn hash_of(value: &(impl Hash + ?Sized)) -> u64 {
    let mut hasher = FixedHasher::default();
    value.hash(&mut hasher);
    hasher.finish()
}

/// One multiplication a word. The usual hashers seed themselves from addresses or the system.
#[derive(Default)]
pub(crate) struct FixedHasher(u64);

impl Hasher for FixedHasher {
    fn write(&mut self, bytes: &[u8]) {
        for chunk in bytes.chunks(8) {
            self.write_u64(chunk.iter().fold(1, |word, &byte| word << 8 | u64::from(byte)));
        }
    }

    #[inline]
    fn write_u32(&mut self, word: u32) {
        self.write_u64(word.into());
    }

    #[inline]
    fn write_usize(&mut self, word: usize) {
        self.write_u64(word as u64);
    }

    #[inline]
    fn write_u64(&mut self, word: u64) {
        self.0 = (self.0.rotate_left(26) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    }

    #[inline]
    fn finish(&self) -> u64 {
        self.0 ^ self.0 >> 32
    }
}
