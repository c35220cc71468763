//! A file for the user to fill in.

use super::Study;
use crate::evidence::Role;

/// The first synthetic sovereign, under the headers that need no clicks.
pub fn template() -> String {
    let study = Study::default();
    let sample = &study.sovereigns()[0];
    let mut text =
        format!("Synthetic data: replace the rows with your own\ndate,{}\n", Role::ALL.map(Role::keyword).join(","));
    for (index, (day, _)) in sample.series(Role::Cds).iter().enumerate() {
        let cell = |role: Role| {
            let value =
                sample.series(role).get(index).map(|entry| role.model_unit().convert(entry.1, role.default_unit()));
            value.map(|value| format!("{value:.4}")).unwrap_or_default()
        };
        text += &format!("{day},{}\n", Role::ALL.map(cell).join(","));
    }
    text
}
