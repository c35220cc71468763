//! Everything that the user has loaded and decided, and the ways to change it. The rest of a study is derived from this.

use super::source::{Entry, Label, Owner, SeriesId, Source};
use crate::evidence::flaws::Check;
use crate::evidence::{Part, Repair, Role, Unit, Weekday, tenor};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Record {
    pub files: Vec<File>,
    /// Rows that no file names.
    pub added: Vec<Owner>,
    /// Keys of the rows that are left out.
    pub hidden: Vec<String>,
    pub choices: Vec<Choice>,
    /// In the order in which they apply.
    pub mends: Vec<Mend>,
    /// Warnings that the user has dismissed, and guesses that the user has confirmed.
    pub dismissed: Vec<Subject>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct File {
    /// Shared, so that copying a record is cheap.
    pub source: Arc<Source>,
    /// One for each of its entries.
    pub labels: Vec<Label>,
    /// What to call its sovereign if it names none and has to be told from another.
    pub namesake: Owner,
}

/// The user's own pick for a cell of the grid.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub row: String,
    pub role: Role,
    /// `None` leaves the cell empty.
    pub series: Option<SeriesId>,
}

/// A repair as one click makes it and one click undoes it.
#[derive(Clone, Debug, PartialEq)]
pub struct Mend {
    /// The button's label, and what it was offered for.
    pub action: String,
    pub cause: String,
    pub edits: Vec<(SeriesId, Edit)>,
    /// Before and after. The link holds the day itself.
    pub sampling_days: Option<[Weekday; 2]>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Values(Repair),
    Unit(Unit),
    Owner(Owner),
    Currency(String),
    /// Keeps the series out of the row with this key.
    NotFor(String),
    /// In years.
    Tenor(f64),
}

impl Mend {
    /// One that only changed the sampling day has lapsed once the day is changed again.
    pub fn is_in_force(&self, day: Weekday) -> bool {
        !self.edits.is_empty() || self.sampling_days.is_some_and(|[_, after]| after == day)
    }

    pub fn remark(&self) -> String {
        format!("Repaired with “{}”: {}", self.action, self.cause)
    }
}

/// What a warning is about.
#[derive(Clone, Debug, PartialEq)]
pub struct Subject {
    pub check: Check,
    pub series: SeriesId,
}

impl File {
    pub fn id(&self, place: usize) -> SeriesId {
        SeriesId { file: self.source.name.clone(), place }
    }

    fn has_unnamed_premium(&self) -> bool {
        self.labels.iter().any(|label| label.role == Some(Role::Cds) && label.owner.is_none())
    }

    fn name_after_itself(&mut self) {
        for label in self.labels.iter_mut().filter(|label| label.role.is_some() && label.owner.is_none()) {
            label.give_to(Some(self.namesake.clone()));
        }
    }
}

impl Record {
    pub fn find(&self, id: &SeriesId) -> Option<(&Entry, &Label)> {
        let file = self.files.iter().find(|file| file.source.name == id.file)?;
        file.source.entries.get(id.place).zip(file.labels.get(id.place))
    }

    pub fn edits_of<'a>(&'a self, id: &'a SeriesId) -> impl Iterator<Item = &'a Edit> {
        self.mends.iter().flat_map(|mend| &mend.edits).filter(move |edit| edit.0 == *id).map(|edit| &edit.1)
    }

    /// A series' label once its repairs are made.
    pub fn label(&self, id: &SeriesId) -> Option<Label> {
        Some(self.mended(id, self.find(id)?.1))
    }

    pub(super) fn mended(&self, id: &SeriesId, label: &Label) -> Label {
        let mut label = label.clone();
        for edit in self.edits_of(id) {
            match edit {
                Edit::Unit(unit) => {
                    label.unit = Some(*unit);
                    label.settle(Part::Unit);
                }
                Edit::Tenor(years) => {
                    (label.tenor, label.rank) = (Some(*years), tenor::rank(*years, tenor::USUAL));
                    label.settle(Part::Tenor);
                }
                Edit::Owner(owner) => label.give_to(Some(owner.clone())),
                Edit::Currency(currency) => label.currency = Some(currency.clone()),
                Edit::Values(_) | Edit::NotFor(_) => {}
            }
        }
        label
    }

    /// Adds a file, in place of any of the same name.
    pub fn add(&mut self, mut file: File) {
        let name = file.source.name.clone();
        if let Some(earlier) = self.files.iter_mut().find(|earlier| earlier.source.name == name) {
            let names = |file: &File| file.source.entries.iter().map(|entry| entry.name.clone()).collect::<Vec<_>>();
            if names(earlier) == names(&file) {
                // The user's choices still hold, but new values may not need the old repairs.
                if std::mem::replace(&mut earlier.source, file.source.clone()) != file.source {
                    self.forget_repairs(&name);
                }
                return;
            }
            self.remove(&name);
        }
        // Two files that each bring a CDS premium are two sovereigns, named after their files.
        let has_premium = |file: &File| file.labels.iter().any(|label| label.role == Some(Role::Cds));
        if file.has_unnamed_premium() && self.files.iter().any(has_premium) {
            file.name_after_itself();
            self.files.iter_mut().filter(|earlier| earlier.has_unnamed_premium()).for_each(File::name_after_itself);
        }
        self.files.push(file);
    }

    pub fn remove(&mut self, file: &str) {
        self.files.retain(|other| other.source.name != file);
        self.choices.retain(|choice| choice.series.as_ref().is_none_or(|id| id.file != file));
        self.forget_repairs(file);
        if self.files.is_empty() {
            *self = Self::default();
        }
    }

    fn forget_repairs(&mut self, file: &str) {
        self.drop_edits(&|id, _| id.file == file);
        self.dismissed.retain(|subject| subject.series.file != file);
    }

    fn drop_edits(&mut self, is_dropped: &dyn Fn(&SeriesId, &Edit) -> bool) {
        self.mends.retain_mut(|mend| {
            let had_edits = !mend.edits.is_empty();
            mend.edits.retain(|(id, edit)| !is_dropped(id, edit));
            !(had_edits && mend.edits.is_empty())
        });
    }

    pub fn mend(&mut self, mend: Mend) {
        // A later change of the sampling day makes an earlier one history.
        self.mends.retain(|earlier| mend.sampling_days.is_none() || !earlier.edits.is_empty());
        self.mends.push(mend);
    }

    /// Fills a cell, or empties it.
    pub fn choose(&mut self, row: &str, role: Role, series: Option<SeriesId>) {
        self.leave_to_the_page(row, role);
        self.drop_edits(&|id, edit| Some(id) == series.as_ref() && matches!(edit, Edit::NotFor(key) if key == row));
        self.choices.push(Choice { row: row.into(), role, series });
    }

    pub fn leave_to_the_page(&mut self, row: &str, role: Role) {
        self.choices.retain(|choice| choice.row != row || choice.role != role);
    }

    pub fn add_row(&mut self, owner: Owner) {
        self.hidden.retain(|key| *key != owner.key);
        self.added.retain(|other| other.key != owner.key);
        self.added.push(owner);
    }

    pub fn hide_row(&mut self, key: &str) {
        self.added.retain(|other| other.key != key);
        self.hidden.push(key.into());
    }

    fn labels_of(&mut self, file: &str) -> &mut [Label] {
        self.files.iter_mut().find(|other| other.source.name == file).map_or(&mut [], |file| &mut file.labels)
    }

    /// Sets the unit of one series of a file, or of them all.
    pub fn set_unit(&mut self, file: &str, only: Option<usize>, unit: Unit) {
        let is_meant = |place: usize| only.is_none_or(|only| only == place);
        for (place, label) in self.labels_of(file).iter_mut().enumerate() {
            if is_meant(place) {
                label.unit = Some(unit);
                label.settle(Part::Unit);
            }
        }
        self.drop_edits(&|id, edit| id.file == file && is_meant(id.place) && matches!(edit, Edit::Unit(_)));
    }

    pub fn set_file_owner(&mut self, file: &str, owner: Option<Owner>) {
        if let Some(owner) = &owner {
            self.hand_over_choices(file, owner);
        }
        for label in self.labels_of(file) {
            label.give_to(owner.clone());
        }
        self.drop_edits(&|id, edit| id.file == file && matches!(edit, Edit::Owner(_)));
    }

    /// If a file gives one row its premium, what was picked for that row goes with the file to its new owner.
    fn hand_over_choices(&mut self, file: &str, owner: &Owner) {
        let is_premium = |label: &&mut Label| label.role == Some(Role::Cds);
        let key = |label: &mut Label| label.owner.as_ref().map(|old| old.key.clone()).unwrap_or_default();
        let mut rows: Vec<String> = self.labels_of(file).iter_mut().filter(is_premium).map(key).collect();
        let is_from_file =
            |choice: &&Choice| choice.role == Role::Cds && choice.series.as_ref().is_some_and(|id| id.file == file);
        rows.extend(self.choices.iter().filter(is_from_file).map(|choice| choice.row.clone()));
        rows.dedup();
        let [old] = &rows[..] else { return };
        self.added.retain(|other| other.key != *old);
        self.choices
            .iter_mut()
            .filter(|choice| choice.row == *old)
            .for_each(|choice| choice.row.clone_from(&owner.key));
        self.add_row(owner.clone());
    }

    /// Makes each series of a file a sovereign of that name.
    pub fn name_after_columns(&mut self, file: &str) {
        let Some(file) = self.files.iter_mut().find(|other| other.source.name == file) else { return };
        for (entry, label) in
            file.source.entries.iter().zip(&mut file.labels).filter(|(_, label)| label.owner.is_none())
        {
            label.give_to(Some(Owner {
                key: entry.name.to_ascii_lowercase(),
                name: entry.name.clone(),
                ..Owner::default()
            }));
        }
    }

    /// Sets the role of a file's series. If those in use have one role, the rest are changes or volumes, and stay out.
    pub fn set_file_role(&mut self, file: &str, role: Option<Role>) {
        let labels = self.labels_of(file);
        let roles = || labels.iter().filter_map(|label| label.role);
        let is_uniform = roles().next().is_some_and(|first| roles().all(|other| other == first));
        for label in labels.iter_mut().filter(|label| !is_uniform || label.role.is_some()) {
            (label.role, label.why) = (role, "set for the whole file".into());
            label.settle(Part::Role);
        }
    }
}
