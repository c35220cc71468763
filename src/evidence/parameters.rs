//! The regressions' one numeric setting.

use crate::numerics::parameter::Number;

/// Unless it is set, the lags follow from the number of weeks; the default is what five years of data would get.
pub static LAGS: Number = Number::new("lags", "L", "Newey-West lags", 4.0)
    .unit("weeks")
    .whole()
    .valid(0.0, 260.0)
    .slider(0.0, 26.0, 1.0)
    .help("For how many weeks a surprise may linger. It changes the standard errors, not the estimates.");
