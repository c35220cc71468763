//! Why a credit default swap's premium is not its expected loss.

pub mod cva;
pub mod haven;
pub mod issuer;

pub use parameter::OutOfRange;

// The page is built from these. They are public only because it is a separate binary, and may change in any release.
#[doc(hidden)]
pub mod evidence;
#[doc(hidden)]
pub mod import;
#[doc(hidden)]
pub mod numerics;
#[doc(hidden)]
pub mod parameter;
#[doc(hidden)]
pub mod series;
