"""A name or a student ID out of a cell, and the words that show a row to be nobody's."""

import re

from dealerpad.records.lists.headings import plain
from dealerpad.records.lists.rows import unescaped

_SUFFIX = re.compile(r"(?:jr|sr|ii|iii|iv|ph\.?d)\.?", re.IGNORECASE)
_MARKER = re.compile(
    r"(?:[(#]?\d{1,4}(?: ?[.):、–-]+ ?| )|\(?[a-zA-Z]\) |[-*–—+>] |\[[ xX]?\] |[•·▪◦‣●○■□☐✓➢\uf0b7] ?)"
)
_ADDRESS = re.compile(r"[ ,:–-]*[<(\[]?(?:mailto:)?([^\s<>()\[\],]+@[^\s<>()\[\],]+)[>)\]]?")
_TAG = re.compile(r" ?[(\[](?:guest|external|unverified|me|(?:she|he|they) ?/[\w/ ]+)[)\]]", re.IGNORECASE)
_STAFF = (
    r"(?:(?:non.?editing|editing|co|lead|head|course)[ -]?)?(?:teacher|instructor|trainer|tutor|professor|lecturer"
    r"|ta|teaching assistant|observer|designer|grader|builder|organi[sz]er|host|owner|admin(?:istrator)?|parent"
    r"|guardian|faculty|facilitator|profesora?|docente|professeur|enseignante?|formateur|lehrer(?:in)?|dozent(?:in)?"
    r"|insegnante|guro|giao vien|преподаватель|учитель|教师|老师|教師|講師|교사|강사)(?:s|es|enrollment)?"
)
_IS_STAFF = re.compile(_STAFF)
_STAFF_NOTE = re.compile(rf"^{_STAFF} ?:|[(\[]{_STAFF}[)\]]| [-–] {_STAFF}$")
_LEARNER = re.compile(r"(?:student|trainee|learner|attendee|presenter|participant|member)(?:enrollment)?")
_SUMS = (
    r"(?:(?:grand|sub|class|overall|group|course|section) ?)?(?:totals?|count|average|avg|mean|median|maximum|minimum"
    r"|sum|totale|totales|gesamt|summe|anzahl|promedio|moyenne|durchschnitt|итого|всего|tong (?:cong|so)|kabuuan"
    r"|合计|总计|合計|平均|합계|평균)"
)
_COUNTED = r"(?:students?|trainees?|names?|people|participants?|records?|rows?|enrolled|dealers?|alumnos|eleves)"
_NOBODY = re.compile(
    rf"{_SUMS}(?: (?:number )?(?:of |de )?{_COUNTED}| score| grade| points)?\W*(?:\d.*)?"
    rf"|(?:number|no\.?) of {_COUNTED}.*|\d+ {_COUNTED}\b.*|(?:end of|printed|exported|generated|prepared by) .*"
    r"|page \d.*|\(read only\)"
    r"|(?:due )?date|(?:max(?:imum)?\.? |possible )?points(?: possible)?|muted|(?:manual|automatic) posting"
    r"|puntos(?: posibles)?|fecha|points possibles|mogliche punkte|pontos possiveis|punti possibili|out of|weight"
    r"|range|standard deviation|n/a|tb[ad]|none|null|unknown|anonymous|vacant|signature\W*|[-_ .]*signature[-_ .]*"
    r"|#\D.*|https?://.*|(?:hi|hello|dear) (?:all|everyone|team)\W*|(?:hi|hello|dear)\b.*,|sent from my .*"
    r"|(?:thanks|thank you|(?:kind |best )?regards|hi|hello)\W*"
)
_ACCOUNT = re.compile(
    r"(?:test|demo) student|student,? test|estudiante de prueba|.*_previewuser.*|zz(?:demo|student).*"
    r"|(?:.*['’]s )?(?:iphone|ipad)(?: ?\(?\d+\)?)?|(?:samsung|galaxy) \S*\d.*|zoom user|call-in user.*"
    r"|.*\b(?:notetaker|otter\.ai|read\.ai|fireflies\.ai)\b.*"
)
_TIMES = (
    r"(?:morning|afternoon|evening|night|weekend|day|swing|graveyard|(?:mon|tues|wednes|thurs|fri|satur|sun)day"
    r"|manana|tarde|noche|matin|soir|manha|noite|[ap]m)s?"
)
_CLASS_WORD = (
    r"(?:class|group|section|cohort|session|shift|batch|period|intake|grupo|groupe|gruppe|gruppo|turma|klasse|classe"
    r"|clase|группа|класс)"
)
_CLASS = re.compile(rf"\b{_CLASS_WORD}\b|^{_TIMES}(?:\W+(?:{_TIMES}|\w|\d+))*\W*$|班|クラス")
_CLASS_LABEL = re.compile(rf"{_CLASS_WORD} ?: ?", re.IGNORECASE)
_TITLE = re.compile(
    r"\b(?:roster|list[ae]?|school|trainees|students|participants|academy|course|report|attendance|список)\b|名单|名簿"
)
_GONE = re.compile(
    r"(?:^|.*\()(dropped(?: out)?|withdr[ae]wn?|wait-? ?list(?:ed)?|cancell?ed|unenrolled)\)?", re.IGNORECASE
)
_WITH_ID = re.compile(r"(.*[^\W\d]\.?)(?: [-–] | ?[(\[])(?:ID:? ?|#)?([A-Za-z]{0,4}-?\d{4,12}[A-Za-z]?)[)\]]?")
_NO_ID = re.compile(r"[\W0_]*|n/?a|none|null|tb[ad]|pending|unknown|#\w+[!?]|#n/a|\d[.,]\d+e\+\d+", re.IGNORECASE)


def has_letters(text: str) -> bool:
    return any(map(str.isalpha, text))


def without_marker(cell: str) -> str:
    """Takes off a list's number or bullet."""
    found = _MARKER.match(cell)
    return cell[found.end() :] if found and has_letters(cell[found.end() :]) else cell


def whole_name(cell: str) -> str:
    """Turns "Last, First" around, and leaves "First Last, Jr." in its order."""
    name = without_marker(unescaped(cell))
    if "@" in name:
        name = _ADDRESS.sub("", name).strip("\"' ")
    name = _TAG.sub("", name).rstrip(";")
    if "," not in name:
        return name
    parts = [part.strip() for part in name.split(",") if part.strip()]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    parts = parts[:1] + [part for part in parts[1:] if part not in suffixes]
    return " ".join([*parts[1:], *parts[:1], *suffixes])


def student_id(cell: str) -> str:
    """Leading zeros stay. An ID that a spreadsheet has rounded to 1.2E+11 is lost, and is none."""
    text = unescaped(cell)
    if _NO_ID.fullmatch(text):
        return ""
    text = text.lstrip("#'").strip()
    return whole[1] if (whole := re.fullmatch(r"(\d+)[.,]0{1,2}", text)) else text


def name_and_id(name: str) -> tuple[str, str]:
    """Parts "Ana Sample (1001)" or "Ana Sample - 1001"."""
    return (found[1], found[2]) if (found := _WITH_ID.fullmatch(name)) else (name, "")


def has_left(cell: str) -> str:
    """The word, such as Withdrawn, by which a cell says that somebody is not in the class."""
    return found[1] if len(cell) < 120 and (found := _GONE.fullmatch(cell)) else ""


def is_rounded(cell: str) -> bool:
    return re.fullmatch(r"\d[.,]\d+[eE]\+\d+", cell) is not None


def why_no_trainee(name: str) -> str:
    """Nothing, if it could be a trainee's name."""
    words = plain(name)
    if words == "#formula!":
        return "is a formula with no saved result. Open the workbook and save it again"
    if not has_letters(name):
        return "has no name"
    if _NOBODY.fullmatch(words):
        return "is not a person"
    if _ACCOUNT.fullmatch(words):
        return "is a test account or a device"
    if _STAFF_NOTE.search(words):
        return "is not a trainee"
    count = words.count(" ") + 1
    sentence = count > 9 or (count > 3 and re.search(r"[^\W\d]{3}(?<!snr|jnr|esq|phd)[.!?]$", words))
    return "is not a name" if sentence or re.search(r":(?: |$)", words) else ""


def is_total(cell: str) -> bool:
    return re.match(rf"{_SUMS}\W*$", plain(cell)) is not None


def is_staff(role: str) -> bool:
    """Someone who is also a student, as Moodle can list them, is a trainee."""
    return all(_IS_STAFF.fullmatch(part.strip(" :")) for part in plain(role).split(","))


def is_role(cell: str) -> bool:
    return is_staff(cell) or _LEARNER.fullmatch(plain(cell)) is not None


def names_a_class(text: str) -> bool:
    return _CLASS.search(plain(text)) is not None


def is_title(text: str) -> bool:
    """Of a line that stands above the names."""
    return names_a_class(text) or _TITLE.search(plain(text)) is not None or ":" in text


def class_in(title: str) -> str:
    """The class that a block's title may name."""
    label = _CLASS_LABEL.match(title)
    name = title[label.end() if label else 0 :].strip(" :-=*#")
    if label or names_a_class(name):
        return name
    return "" if why_no_trainee(name) or is_title(name) or _MARKER.match(name) or is_staff(name) else name
