//! What the Laplace transform of V is made of, without frictions.

use crate::issuer::dynamics::Dynamics;
use crate::numerics::dual::Dual;

pub struct Transform<'a, T> {
    pub x: &'a Dynamics<T>,
    pub phi: Dual<T>,
    /// d: how far the boundary lies above the one that shareholders would choose.
    pub shortfall: Dual<T>,
    pub capital: f64,
    pub y: Dual<T>,
}
