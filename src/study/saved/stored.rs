//! Declares the types of a stored format, each with its conversions to and from the study's own type.
//!
//! Fields and variants are matched by name. If the study's type gains or loses one, the conversion no longer compiles,
//! and a new version is due. The old version's type is then marked `superseded`, so that it is read but not written.

use crate::numerics::series::Day;
use std::sync::Arc;

/// A stored form that can be read into an `Own`.
pub trait Restores<Own> {
    fn restore(self) -> Own;
}

/// The stored form that an `Own` is written in.
pub trait Stores<Own> {
    fn store(own: &Own) -> Self;
}

/// Implements both traits, given the generic parameters of each and the two conversions.
macro_rules! converts {
    (<$($own:ident $stored:ident),*> $from:ty as $to:ty, |$a:ident| $store:expr, |$b:ident| $restore:expr) => {
        impl<$($own, $stored: Stores<$own>),*> Stores<$from> for $to {
            fn store($a: &$from) -> Self {
                $store
            }
        }
        impl<$($own, $stored: Restores<$own>),*> Restores<$from> for $to {
            fn restore(self) -> $from {
                let $b = self;
                $restore
            }
        }
    };
}

converts!(<> String as String, |own| own.clone(), |text| text);
converts!(<> usize as usize, |own| *own, |number| number);
converts!(<> u32 as u32, |own| *own, |number| number);
converts!(<> i8 as i8, |own| *own, |number| number);
converts!(<> f64 as f64, |own| *own, |number| number);
converts!(<> Day as i32, |own| own.0, |since_1970| Day(since_1970));
converts!(<A S> Vec<A> as Vec<S>, |own| own.iter().map(S::store).collect(), |all| all.into_iter().map(S::restore).collect());
converts!(<A S> Option<A> as Option<S>, |own| own.as_ref().map(S::store), |any| any.map(S::restore));
converts!(<A S> Arc<A> as Box<S>, |own| Box::new(S::store(own)), |boxed| Arc::new(S::restore(*boxed)));
converts!(<A S> [A; 2] as [S; 2], |own| own.each_ref().map(S::store), |both| both.map(S::restore));
converts!(<A S, B T> (A, B) as (S, T), |own| (S::store(&own.0), T::store(&own.1)), |pair| (pair.0.restore(), pair.1.restore()));

macro_rules! if_current {
    (current $item:item) => {
        $item
    };
    (superseded $item:item) => {};
}

/// Each struct stands for the one of the same name in the module `own`.
macro_rules! structs {
    ($state:ident: $($name:ident { $($field:ident: $stored:ty),* })*) => {$(
        #[derive(serde::Serialize, serde::Deserialize)]
        pub struct $name { $($field: $stored),* }

        impl Restores<own::$name> for $name {
            fn restore(self) -> own::$name {
                own::$name { $($field: self.$field.restore()),* }
            }
        }

        if_current! { $state impl Stores<own::$name> for $name {
            fn store(own: &own::$name) -> Self {
                Self { $($field: Stores::store(&own.$field)),* }
            }
        }}
    )*};
}

/// Each enum stands for the one of the same name in the module `own`. A variant may hold one value, which is given a name.
macro_rules! enums {
    ($state:ident: $($name:ident { $($variant:ident $(($value:ident: $stored:ty))?),* })*) => {$(
        #[derive(serde::Serialize, serde::Deserialize)]
        pub enum $name { $($variant $(($stored))?),* }

        impl Restores<own::$name> for $name {
            fn restore(self) -> own::$name {
                match self { $(Self::$variant $(($value))? => own::$name::$variant $(($value.restore()))?),* }
            }
        }

        if_current! { $state impl Stores<own::$name> for $name {
            fn store(own: &own::$name) -> Self {
                match own { $(own::$name::$variant $(($value))? => Self::$variant $((Stores::store($value)))?),* }
            }
        }}
    )*};
}

pub(super) use {converts, enums, if_current, structs};
