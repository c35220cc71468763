//! The supervisory classes of a name, and the weights that they carry.

/// A name's classes under both supervisory formulas. The default is a top-rated sovereign.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Credit {
    /// Used by the 2011 standardised charge.
    pub rating: Rating,
    /// Used by BA-CVA.
    pub sector: Sector,
    /// Used by BA-CVA.
    pub grade: Grade,
}

impl Credit {
    /// The weight w in the 2011 standardised charge.
    pub fn standardised_weight(self) -> f64 {
        match self.rating {
            Rating::AaOrBetter => 0.007,
            Rating::A => 0.008,
            Rating::Bbb => 0.01,
            Rating::Bb => 0.02,
            Rating::B => 0.03,
            Rating::Ccc => 0.1,
        }
    }

    /// The risk weight RW in BA-CVA.
    pub fn basic_weight(self) -> f64 {
        let (investment, other) = match self.sector {
            Sector::Sovereign => (0.005, 0.02),
            Sector::LocalGovernment => (0.01, 0.04),
            Sector::Industrial => (0.03, 0.07),
            Sector::Consumer => (0.03, 0.085),
            Sector::Technology => (0.02, 0.055),
            Sector::HealthAndUtilities => (0.015, 0.05),
            Sector::Financial | Sector::Other => (0.05, 0.12),
        };
        if self.grade == Grade::Investment { investment } else { other }
    }
}

/// An external credit rating.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rating {
    /// AAA or AA.
    #[default]
    AaOrBetter,
    /// A.
    A,
    /// BBB.
    Bbb,
    /// BB.
    Bb,
    /// B.
    B,
    /// CCC.
    Ccc,
}

/// A sector of BA-CVA's table of risk weights.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sector {
    /// Sovereigns, central banks and development banks.
    #[default]
    Sovereign,
    /// Local government and public bodies.
    LocalGovernment,
    /// Financials.
    Financial,
    /// Materials, energy and industrials.
    Industrial,
    /// Consumer goods, transport and services.
    Consumer,
    /// Technology and telecoms.
    Technology,
    /// Health care, utilities and professional activities.
    HealthAndUtilities,
    /// Any other sector.
    Other,
}

/// Credit quality under BA-CVA.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grade {
    /// Investment grade.
    #[default]
    Investment,
    /// High yield or unrated.
    Other,
}

/// How the name that a single-name hedge is written on relates to the counterparty.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum HedgeLink {
    /// It is the counterparty.
    #[default]
    Direct,
    /// It is legally related, such as a parent or a subsidiary.
    LegallyRelated,
    /// It shares the counterparty's sector and region.
    SameSectorAndRegion,
}

impl HedgeLink {
    /// The correlation r that BA-CVA assumes between the two names' spreads.
    pub fn correlation(self) -> f64 {
        match self {
            Self::Direct => 1.0,
            Self::LegallyRelated => 0.8,
            Self::SameSectorAndRegion => 0.5,
        }
    }
}

// Each list is in the order of its parameter's options.

#[doc(hidden)]
impl Rating {
    pub const ALL: [Self; 6] = [Self::AaOrBetter, Self::A, Self::Bbb, Self::Bb, Self::B, Self::Ccc];
}

#[doc(hidden)]
impl Sector {
    pub const ALL: [Self; 8] = [
        Self::Sovereign,
        Self::LocalGovernment,
        Self::Financial,
        Self::Industrial,
        Self::Consumer,
        Self::Technology,
        Self::HealthAndUtilities,
        Self::Other,
    ];
}

#[doc(hidden)]
impl Grade {
    pub const ALL: [Self; 2] = [Self::Investment, Self::Other];
}

#[doc(hidden)]
impl HedgeLink {
    pub const ALL: [Self; 3] = [Self::Direct, Self::LegallyRelated, Self::SameSectorAndRegion];
}
