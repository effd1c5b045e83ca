//! How the library's values look in JSON, in reports and in stored tests alike.

use std::fmt::Display;

use serde::{Serialize, Serializer};
use wise::{InputValue, Int, Witness};

pub fn line(value: &impl Serialize) -> Vec<u8> {
    let mut line = serde_json::to_vec(value).expect("every key is a string");
    line.push(b'\n');
    line
}

/// A witness. Its numbers are strings, because most JSON readers round large ones.
#[derive(Serialize)]
pub struct Values<'a> {
    inputs: Object<'a, Value<'a>>,
    draws: Vec<Text<&'a Int>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    uninitialised: Vec<(u32, u64, Text<&'a Int>)>,
}

impl<'a> From<&'a Witness> for Values<'a> {
    fn from(witness: &'a Witness) -> Values<'a> {
        Values {
            inputs: Object(witness.inputs().map(|(name, value)| (name, Value(value))).collect()),
            draws: witness.draws().iter().map(Text).collect(),
            uninitialised: witness
                .uninitialised()
                .map(|(object, offset, value)| (object, offset, Text(value)))
                .collect(),
        }
    }
}

struct Value<'a>(&'a InputValue);

impl Serialize for Value<'_> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            InputValue::Scalar(number) => out.collect_str(number),
            array => out.collect_seq(array.as_slice().iter().map(Text)),
        }
    }
}

/// A string with what `T` displays.
pub struct Text<T>(pub T);

impl<T: Display> Serialize for Text<T> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(&self.0)
    }
}

/// An object that keeps its order.
pub struct Object<'a, T>(pub Vec<(&'a str, T)>);

impl<T: Serialize> Serialize for Object<'_, T> {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        out.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}
