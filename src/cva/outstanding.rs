//! CDS and debt outstanding for ten sovereigns: Table 1 of Klingler and Lando (2015).

pub const CREDIT: &str = "Klingler and Lando (2015), Table 1, from DTCC (September 2013) and CountryEconomy.com \
    (debt in 2012). Amounts are in billions of US dollars.";

/// Amounts are in billions of US dollars.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Outstanding {
    pub sovereign: &'static str,
    /// By net notional among all single-name CDS, banks and companies included.
    pub rank: u8,
    pub net_notional: f64,
    pub debt: f64,
}

pub static TABLE_1: [Outstanding; 10] = [
    row(1, "Italy", 16.92, 1989.43),
    row(3, "Germany", 13.12, 2160.19),
    row(4, "France", 11.74, 1833.81),
    row(5, "Spain", 9.26, 884.65),
    row(6, "Japan", 9.19, 9759.64),
    row(12, "Great Britain", 5.84, 1700.54),
    row(16, "Austria", 4.22, 227.17),
    row(19, "Portugal", 3.68, 204.84),
    row(24, "United States", 3.39, 12975.07),
    row(47, "Finland", 2.19, 103.15),
];

const fn row(rank: u8, sovereign: &'static str, net_notional: f64, debt: f64) -> Outstanding {
    Outstanding { sovereign, rank, net_notional, debt }
}

impl Outstanding {
    /// The share of the debt that is insured.
    pub fn insured_share(&self) -> f64 {
        self.net_notional / self.debt
    }

    /// A hedge's notional, in millions of US dollars, as a share of the CDS outstanding.
    pub fn share_taken_by(&self, millions: f64) -> f64 {
        millions / (1000.0 * self.net_notional)
    }
}
