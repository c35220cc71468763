//! Declares the types of a stored format, each with its conversions to and from the study's own type.
//!
//! Fields and variants are matched by name. If the study's type gains or loses one, the conversion no longer compiles,
//! and has to be written by hand or given to a new version.

use crate::numerics::series::Day;
use std::sync::Arc;

/// The stored form of an `Own`.
pub trait Stores<Own> {
    fn store(own: &Own) -> Self;
    fn restore(self) -> Own;
}

macro_rules! as_itself {
    ($($plain:ty),*) => {$(
        impl Stores<$plain> for $plain {
            fn store(own: &Self) -> Self {
                own.clone()
            }
            fn restore(self) -> Self {
                self
            }
        }
    )*};
}

as_itself!(String, usize, u32, i8, f64);

/// Days since 1970.
impl Stores<Day> for i32 {
    fn store(own: &Day) -> Self {
        own.0
    }
    fn restore(self) -> Day {
        Day(self)
    }
}

impl<Own, S: Stores<Own>> Stores<Vec<Own>> for Vec<S> {
    fn store(own: &Vec<Own>) -> Self {
        own.iter().map(S::store).collect()
    }
    fn restore(self) -> Vec<Own> {
        self.into_iter().map(S::restore).collect()
    }
}

impl<Own, S: Stores<Own>> Stores<Option<Own>> for Option<S> {
    fn store(own: &Option<Own>) -> Self {
        own.as_ref().map(S::store)
    }
    fn restore(self) -> Option<Own> {
        self.map(S::restore)
    }
}

impl<Own, S: Stores<Own>> Stores<Arc<Own>> for Box<S> {
    fn store(own: &Arc<Own>) -> Self {
        Box::new(S::store(own))
    }
    fn restore(self) -> Arc<Own> {
        Arc::new(S::restore(*self))
    }
}

impl<Own, S: Stores<Own>> Stores<[Own; 2]> for [S; 2] {
    fn store(own: &[Own; 2]) -> Self {
        own.each_ref().map(S::store)
    }
    fn restore(self) -> [Own; 2] {
        self.map(S::restore)
    }
}

impl<A, B, S: Stores<A>, T: Stores<B>> Stores<(A, B)> for (S, T) {
    fn store(own: &(A, B)) -> Self {
        (S::store(&own.0), T::store(&own.1))
    }
    fn restore(self) -> (A, B) {
        (self.0.restore(), self.1.restore())
    }
}

/// Each struct stores the one of the same name in the module `own`.
macro_rules! structs {
    ($($name:ident { $($field:ident: $stored:ty),* })*) => {$(
        #[derive(serde::Serialize, serde::Deserialize)]
        pub struct $name { $($field: $stored),* }

        impl Stores<own::$name> for $name {
            fn store(own: &own::$name) -> Self {
                Self { $($field: Stores::store(&own.$field)),* }
            }
            fn restore(self) -> own::$name {
                own::$name { $($field: self.$field.restore()),* }
            }
        }
    )*};
}

/// Each enum stores the one of the same name in the module `own`. A variant may hold one value, which is given a name.
macro_rules! enums {
    ($($name:ident { $($variant:ident $(($value:ident: $stored:ty))?),* })*) => {$(
        #[derive(serde::Serialize, serde::Deserialize)]
        pub enum $name { $($variant $(($stored))?),* }

        impl Stores<own::$name> for $name {
            fn store(own: &own::$name) -> Self {
                match own { $(own::$name::$variant $(($value))? => Self::$variant $((Stores::store($value)))?),* }
            }
            fn restore(self) -> own::$name {
                match self { $(Self::$variant $(($value))? => own::$name::$variant $(($value.restore()))?),* }
            }
        }
    )*};
}

pub(super) use {enums, structs};
