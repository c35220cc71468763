//! Series that are sound, but do not suit the row that they are in: another's, or of another maturity.

use super::finding::{Finding, MOST_FIXES};
use crate::evidence::flaws::Check;
use crate::evidence::{Role, tenor};
use crate::study::{Edit, Study};

/// Maturities that differ by less than this share are the same.
const SLACK: f64 = 0.1;

impl Study {
    /// A series that is another's, or that serves more sovereigns than it can.
    pub(super) fn borrowing(&self, row: usize, role: Role) -> Option<Finding> {
        let (label, own, sharers) = (self.label(row, role)?, &self.rows[row], self.sharers(row, role));
        let foreign = |text: String| {
            let mut finding = self.finding(&[row], role, Check::Foreign, &text);
            finding.offer("Stop using it", Some(Edit::NotFor(own.owner.key.clone())));
            Some(finding)
        };
        let shared = |text: &str| Finding { rows: vec![row], ..self.finding(&sharers, role, Check::Shared, text) };
        match (role, &label.owner, &label.currency) {
            (Role::Cds | Role::Yield, Some(owner), _) if owner.key != own.owner.key && !own.owner.key.is_empty() => {
                foreign(format!("seems to be {}'s.", owner.name))
            }
            (Role::Cds | Role::Yield, None, _) if sharers.len() > 1 => {
                let mut finding =
                    shared("is one series, so all but one of them are estimated on another's. Whose is it?");
                for owner in sharers.iter().take(MOST_FIXES).map(|&other| &self.rows[other].owner) {
                    finding.offer(&format!("It belongs to {}", owner.name), Some(Edit::Owner(owner.clone())));
                }
                Some(finding)
            }
            (Role::Riskfree, _, Some(currency)) => {
                let wanted = own.currency.as_ref().filter(|wanted| *wanted != currency)?;
                foreign(format!("is in {currency}, but the bonds are in {wanted}."))
            }
            (Role::Riskfree, None, None) => {
                let mut finding = shared("is one series, but their bonds are in different currencies. Which is it in?");
                for currency in sharers.iter().filter_map(|&other| self.rows[other].currency.clone()) {
                    let action = format!("It is in {currency}");
                    if finding.fixes.len() < MOST_FIXES && finding.fixes.iter().all(|fix| fix.action != action) {
                        finding.offer(&action, Some(Edit::Currency(currency)));
                    }
                }
                (finding.fixes.len() > 1).then_some(finding)
            }
            _ => None,
        }
    }

    /// The paper's premium, yield and risk-free rate have one maturity. Each series that departs from it is named.
    pub(super) fn other_tenors(&self, row: usize) -> Vec<Finding> {
        let stated = |&role: &Role| Some((role, self.label(row, role)?.tenor?));
        let tenors: Vec<(Role, f64)> = Role::ALL[..3].iter().filter_map(stated).collect();
        let agree = |one: f64, other: f64| (one - other).abs() <= SLACK * one;
        let backing = |(_, years): &&(Role, f64)| tenors.iter().filter(|other| agree(*years, other.1)).count();
        // The commonest, and otherwise the first. A money-market rate is no standard for a premium or a yield.
        let standard =
            tenors.iter().filter(|(role, years)| *role != Role::Riskfree || *years >= 1.0).rev().max_by_key(backing);
        let has_subject = Role::ALL[..2].iter().any(|&role| self.rows[row].series(role).is_some());
        let (wanted, contrast) = match standard {
            Some(&(role, years)) => (years, format!("the {} has a {} one", role.label(), tenor::adjective(years))),
            None if has_subject => (tenor::USUAL, format!("the paper uses a {} one", tenor::adjective(tenor::USUAL))),
            None => return Vec::new(),
        };
        let odd_one = |&(role, years): &(Role, f64)| {
            let own = tenor::adjective(years);
            let article = if years <= tenor::OVERNIGHT { "an" } else { "a" };
            let text = format!("has {article} {own} maturity, but {contrast}.");
            Finding { gist: text.clone(), ..self.finding(&[row], role, Check::Tenor, &text) }
        };
        tenors.iter().filter(|(_, years)| !agree(wanted, *years)).map(odd_one).collect()
    }
}
