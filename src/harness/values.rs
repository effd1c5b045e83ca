//! Checks that values from a host are inputs of a program.

use alloc::{borrow::Cow, collections::BTreeMap, format, string::String, vec::Vec};

use super::InputError;
use crate::concrete::{InputValue, Witness};
use crate::int::Int;
use crate::program::{Input, Program};
use crate::tree::Shape;

impl Witness {
    /// The witness with these inputs, in any order, and these results of `any()`.
    ///
    /// ```
    /// use wise::{InputValue, Program, Witness};
    ///
    /// let program = Program::parse("input u8 n; assert n != 7")?;
    /// let with = |n: i32| Witness::from_values(&program, [("n", InputValue::Scalar(n.into()))], []);
    /// assert!(with(7).is_ok());
    /// assert_eq!(with(256).unwrap_err().message(), "256 does not fit `n`, whose type is u8");
    /// # Ok::<(), wise::ParseError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// A name is unknown, repeated or missing, or a value does not fit its input's shape or type.
    pub fn from_values(
        program: &Program,
        inputs: impl IntoIterator<Item = (impl AsRef<str>, InputValue)>,
        draws: impl IntoIterator<Item = Int>,
    ) -> Result<Witness, InputError> {
        let mut given: BTreeMap<&str, (Input<'_>, Option<InputValue>)> =
            program.inputs().map(|input| (input.name(), (input, None))).collect();
        for (name, value) in inputs {
            let name = name.as_ref();
            let (input, slot) = given.get_mut(name).ok_or_else(|| InputError {
                message: format!("the program has no input `{name}`"),
                location: None,
            })?;
            let repeat = || slot.is_some().then(|| format!("`{name}` has two values"));
            if let Some(message) = misfit(input, &value).or_else(repeat) {
                return Err(InputError::at(input.location(), message));
            }
            *slot = Some(value);
        }
        let inputs = program.inputs().enumerate().map(|(position, input)| {
            let name = program.tree().input_name(position).clone();
            match given.remove(input.name()).and_then(|(_, value)| value) {
                Some(value) => Ok((name, value)),
                None => Err(InputError::at(input.location(), format!("`{name}` has no value"))),
            }
        });
        Ok(Witness::new(inputs.collect::<Result<Vec<_>, _>>()?, draws.into_iter().collect()))
    }

    /// This witness as one of `program`, which need not be the program that it came from.
    pub(super) fn for_program(&self, program: &Program) -> Result<Cow<'_, Witness>, InputError> {
        let fits = |(input, (name, value)): (Input<'_>, (&str, &InputValue))| {
            input.name() == name && misfit(&input, value).is_none()
        };
        if program.inputs().len() == self.inputs().len()
            && program.inputs().zip(self.inputs()).all(fits)
        {
            return Ok(Cow::Borrowed(self));
        }
        let inputs = self.inputs().map(|(name, value)| (name, value.clone()));
        Witness::from_values(program, inputs, self.draws().iter().cloned()).map(Cow::Owned)
    }
}

/// Why `input` cannot take `value`.
fn misfit(input: &Input<'_>, value: &InputValue) -> Option<String> {
    let (name, count) = (input.name(), value.as_slice().len());
    match (input.shape(), value) {
        (Shape::Scalar, InputValue::Scalar(_)) => {}
        (Shape::Scalar, _) => return Some(format!("`{name}` is a number, not an array")),
        (_, InputValue::Scalar(_)) => return Some(format!("`{name}` is an array, not a number")),
        (Shape::Array(length), _) if count != length as usize => {
            return Some(format!("the length of `{name}` is {length}, not {count}"));
        }
        (Shape::ArrayUpTo(most), _) if count > most as usize => {
            return Some(format!("the length of `{name}` is at most {most}, not {count}"));
        }
        _ => {}
    }
    let int_type = input.int_type()?;
    let range = int_type.range();
    let stray = value.as_slice().iter().find(|number| !range.contains(number))?;
    Some(format!("{stray} does not fit `{name}`, whose type is {int_type}"))
}
