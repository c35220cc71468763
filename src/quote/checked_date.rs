//! The ways of making a [`Date`] that can fail. They stand apart because an [`Error`] holds dates.

use super::{Date, Error};
use crate::numerics::series::Day;
use std::str::FromStr;

impl Date {
    /// The date in a year, a month from 1 and a day from 1.
    ///
    /// # Errors
    ///
    /// If the calendar has no such date.
    pub fn new(year: i32, month: u8, day: u8) -> Result<Self, Error> {
        Day::from_ymd(year, month, day).map(Self::from).ok_or(Error::NotADate)
    }
}

impl FromStr for Date {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Day::from_iso(text).map(Self::from).ok_or(Error::NotADate)
    }
}
