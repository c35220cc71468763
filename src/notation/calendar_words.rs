//! The names of months and weekdays, in lower case.

/// English, German, French, Spanish, Italian, Portuguese, Dutch, the Scandinavian languages, Finnish, Polish, Czech,
/// Turkish and Russian. Any start of three letters or more counts too, if only one month has it.
const MONTHS: [&str; 12] = [
    "january januar jänner janvier enero gennaio janeiro januari tammikuuta styczeń stycznia ledna leden ocak январь января",
    "february februar février fevrier febrero febbraio fevereiro februari helmikuuta luty lutego února únor şubat февраль февраля",
    "march mar märz maerz mrz mars marzo março maart mrt marts maaliskuuta marzec marca března březen mart март марта",
    "april avril abril aprile huhtikuuta kwiecień kwietnia dubna duben nisan апрель апреля",
    "may mai mayo maggio maio mei maj toukokuuta maja května květen mayıs май мая",
    "june juni juin junio giugno junho kesäkuuta czerwiec czerwca června červen haziran июнь июня",
    "july juli juillet julio luglio julho heinäkuuta lipiec lipca července červenec temmuz июль июля",
    "august août aout agosto augustus augusti elokuuta sierpień sierpnia srpna srpen ağustos август августа",
    "september septembre septiembre settembre setembro syyskuuta wrzesień września září eylül сентябрь сентября",
    "october oktober octobre octubre ottobre outubro lokakuuta październik października října říjen ekim октябрь октября",
    "november novembre noviembre novembro marraskuuta listopad listopada listopadu kasım ноябрь ноября",
    "december dezember décembre decembre diciembre dicembre dezembro desember joulukuuta grudzień grudnia prosince prosinec aralık декабрь декабря",
];

const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday \
    montag dienstag mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche \
    lunes martes miércoles jueves viernes sábado domingo lunedì martedì mercoledì giovedì venerdì sabato domenica \
    maandag dinsdag woensdag donderdag vrijdag zaterdag zondag 月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日";

pub fn month_named(word: &str) -> Option<u8> {
    // English abbreviations are most of what comes, and a million rows should not search every language.
    const ENGLISH: [&str; 12] = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
    if let Some(index) = ENGLISH.iter().position(|name| name.eq_ignore_ascii_case(word)) {
        return Some(index as u8 + 1);
    }
    word.chars().nth(2)?;
    let word = word.to_lowercase();
    let only_month = |fits: &dyn Fn(&str) -> bool| {
        let mut months = (1..).zip(MONTHS).filter(|(_, names)| names.contains(&word) && names.split(' ').any(fits));
        months.next().filter(|_| months.next().is_none()).map(|(month, _)| month)
    };
    only_month(&|name| name.starts_with(&word)).or_else(|| only_month(&|name| name == word))
}

pub fn is_weekday(word: &str) -> bool {
    let word = word.to_lowercase();
    word.len() >= 2 && WEEKDAYS.split(' ').any(|name| name.starts_with(&word))
}
