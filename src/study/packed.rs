//! A series as one run of bytes, which is many times quicker to write and read than a value at a time.
//! Saved studies hold these bytes, so their layout may not change.

use crate::numerics::series::{Day, Series};
use serde::{Deserialize, Deserializer, Serializer};

/// A day as an `i32`, then its value as an `f64`, both little-endian.
const ENTRY: usize = 12;

pub fn serialize<S: Serializer>(series: &Series, serializer: S) -> Result<S::Ok, S::Error> {
    let mut bytes = vec![0; ENTRY * series.len()];
    for (entry, (day, value)) in bytes.as_chunks_mut::<ENTRY>().0.iter_mut().zip(series) {
        let ([a, b, c, d], [e, f, g, h, i, j, k, l]) = (day.0.to_le_bytes(), value.to_le_bytes());
        *entry = [a, b, c, d, e, f, g, h, i, j, k, l];
    }
    serializer.serialize_bytes(&bytes)
}

pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Series, D::Error> {
    let (entries, []) = <&[u8]>::deserialize(deserializer)?.as_chunks::<ENTRY>() else {
        return Err(serde::de::Error::custom("part of an entry"));
    };
    Ok(entries
        .iter()
        .map(|&[a, b, c, d, value @ ..]| (Day(i32::from_le_bytes([a, b, c, d])), f64::from_le_bytes(value)))
        .collect())
}
