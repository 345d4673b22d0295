"""What a column's heading says that it holds, in the words of schools' programs and in several languages."""

import re
import unicodedata
from collections.abc import Sequence
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple


class Part(StrEnum):
    """What a column holds."""

    NAME = "name"
    FIRST = "first"
    LAST = "last"
    ID = "id"
    CLASS = "class"
    MIDDLE = "middle"
    SECOND_LAST = "second last"
    ROLE = "role"
    ACCOUNT = "account"  # an email address or a user name, which can tell namesakes apart
    TIME = "time"  # of a form's submission
    OTHER = "other"


NAME_PARTS = (Part.NAME, Part.FIRST, Part.LAST)


class Trait(StrEnum):
    PLAIN = ""
    WEAK = "weak"  # may as well be a trainee's name, or a row's number
    ROW_NUMBER = "row number"  # most often is one
    FAMILY_FIRST = "family first"  # its language puts the family name first


class Heading(NamedTuple):
    part: Part
    rank: int  # of two columns that could hold one thing, the lower wins
    trait: Trait
    asked: bool = False  # it is a form's question


def plain(text: str) -> str:
    """In small letters and without accents."""
    if text.isascii():
        return text.lower()
    bare = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    return unicodedata.normalize("NFC", bare.replace("đ", "d").replace("ł", "l"))


_WHO = (
    "(?:(?:student|trainee|dealer|employee|participant|learner|attendee|pupil|candidate|member|applicant|alumn[oa]"
    "|estudiante|participante|eleve|etudiante?|stagiaire|apprenant|alun[oa]|estudante|formando)s?"
    "|schuler(?:in|innen)?|teilnehmer(?:in|innen)?|teilnehmende|studierender?|student[ei]|alliev[oi]|alunn[oi]"
    "|partecipant[ei]|hocsinh|sinhvien|hocvien|magaaral|estudyante|(?:студент|ученик|слушател|участник)[аиыья]?"
    "|учащ(?:ииися|иися|егося|иеся)|学生|學生|学员|學員|生徒|受講者|학생|수강생)"
)
_OF = f"(?:(?:of|ofthe|del?|dela|d[oau]|dell[oa]?|des|der|ng)?{_WHO})?"
_NUMBER = "(?:number|num|no|nr|#)"


def _of(words: str) -> str:
    return f"{_WHO}?(?:{words}){_OF}"


_PATTERNS = (
    (Part.FIRST, Trait.PLAIN, _of("(?:legal)?(?:first|given|fore|f|christian)names?|namefirst|firstandmiddlenames?")),
    (Part.FIRST, Trait.PLAIN, _of("vornamen?|prenoms?|(?:primer|primeiro)nom(?:br)?e|nombredepila|unangpangalan")),
    (Part.FIRST, Trait.PLAIN, "voornaam|imie|jmeno|nomeproprio"),
    (Part.FIRST, Trait.WEAK, _of("(?:legal)?(?:first|given|fore|f)|名|preferredfirstname")),
    (Part.LAST, Trait.PLAIN, _of("(?:legal)?(?:last|family|sur|l)names?|namelast|nachname|familienname|cognome")),
    (Part.LAST, Trait.PLAIN, _of("(?:primer|1er|1)?apellidos?(?:paterno|1)?|nomdefamille|sobrenome|apelidos?")),
    (Part.LAST, Trait.PLAIN, _of("apelyido|фамилия|прізвище|achternaam|nazwisko|prijmeni|ultimonome")),
    (Part.LAST, Trait.WEAK, _of("(?:legal)?(?:last|family|sur|l)")),
    (Part.LAST, Trait.FAMILY_FIRST, "ho(?:va)?(?:ten|chu)?(?:dem|lot)|ho|姓氏?|名字姓|苗字|성"),
    (Part.SECOND_LAST, Trait.PLAIN, "(?:segundo|2o?|2do)apellido|apellido(?:materno|2)"),
    (Part.NAME, Trait.PLAIN, _of("(?:full|legal|fulllegal|complete)?names?(?:lastfirst|firstlast|originalname)?")),
    (Part.NAME, Trait.PLAIN, _of("last(?:name)?(?:and)?first(?:name)?|first(?:name)?(?:and)?(?:last|sur)(?:name)?")),
    (Part.NAME, Trait.PLAIN, _of("nameandsurname|surname(?:and)?(?:first)?name|nom(?:br)?ecompleto|nomcomplet")),
    (Part.NAME, Trait.PLAIN, _of("nombres?y?apellidos?|apellidos?y?nombres?|nom(?:et)?prenoms?|prenom(?:et)?nom")),
    (Part.NAME, Trait.PLAIN, _of("nomee?(?:cognome|sobrenome)|cognomee?nome|nominativo|vollstandigername")),
    (Part.NAME, Trait.PLAIN, _of("vor(?:name)?(?:und)?nachname|(?:nach)?name(?:und)?vorname|ho(?:va)?ten")),
    (Part.NAME, Trait.PLAIN, _of("buongpangalan|фио|піб|фамилияи?имя(?:отчество)?|имяи?фамилия|полноеимя")),
    (Part.NAME, Trait.PLAIN, _of("姓名|氏名|お?名前|성명|imieinazwisko|ονοματεπωνυμο|שםמלא|الاسم")),
    # Alone, each of these is the whole name. Beside another part of the name, it is the rest.
    (Part.NAME, Trait.PLAIN, _of("nombres?|nomes?|nomi|noms?|namen|naam|pangalan|имя|імя|名字|이름|ονομα|שם")),
    (Part.NAME, Trait.PLAIN, _of("(?:display|preferred|sortable)name|name\\d")),
    (Part.NAME, Trait.WEAK, f"{_WHO}|ten{_OF}"),
    (Part.MIDDLE, Trait.PLAIN, _of("middle(?:names?|initial)?|namemiddle|segundonombre|отчество|gitnangpangalan")),
    (Part.MIDDLE, Trait.WEAK, "mi|tendem|tenlot"),
    (Part.ID, Trait.PLAIN, "sis(?:user)?id|orgdefinedid|uniqueuserid|schoolid"),
    (Part.ID, Trait.PLAIN, f"{_WHO}(?:id{_NUMBER}?|code)|id{_NUMBER}|(?:id|codigo|code){_OF}(?<!id)(?<!code)"),
    (Part.ID, Trait.PLAIN, _of("(?:(?:numero|no?)d[ei])?matric[uo]l[ae]|matrikel(?:nummer|nr)|schulernummer")),
    (Part.ID, Trait.PLAIN, f"(?:numero|no?)(?:del?|d|do)?{_WHO}|numerodeid|numerodidentification|idnummer"),
    (Part.ID, Trait.PLAIN, f"ma(?:so)?(?:{_WHO}|sv|hs|hv)|ms[sh][vs]|lrn|学号|學號|学籍番号|学生番号|학번"),
    (Part.ID, Trait.PLAIN, "номер(?:студенческого(?:билета)?|зачетнои?книжки)|табельныиномер|индивидуальныиномер"),
    (
        Part.ID,
        Trait.PLAIN,
        f"(?:badge|staff|payroll|registration|enroll?ment|admission|matric)(?:id|{_NUMBER})|sid|badge",
    ),
    (Part.ID, Trait.WEAK, f"{_WHO}{_NUMBER}|roll{_NUMBER}"),
    (Part.ID, Trait.WEAK, "id|userid|identifiant|identificador"),
    (Part.ID, Trait.ROW_NUMBER, f"(?:row|line|serial|sl|sr|s|lfd)?{_NUMBER}|numero|n|stt|noпп|序号|番号|번호"),
    (Part.CLASS, Trait.PLAIN, "class(?:name)?|clase|klasse|classe|turma|lop|klase|класс|班级|班級|クラス|반|학급"),
    (Part.CLASS, Trait.PLAIN, "(?:groups?|cohort|sections?|course|session|batch|grupo)(?:name)?"),
    (Part.CLASS, Trait.PLAIN, "groupe|gruppe|gruppo|seccion|sezione|curso|kurs|corso|seksyon|pangkat|группа|組|분반"),
    (Part.ROLE, Trait.PLAIN, "(?:course|user|enrollment)?(?:roles?|type)|rol|rolle|ruolo|papel|роль|vaitro|角色"),
    (Part.ACCOUNT, Trait.PLAIN, _of("(?:user|your)?e?mail(?:address|adresse)?|correo(?:electronico)?|courriel")),
    (Part.ACCOUNT, Trait.PLAIN, "username|(?:sis)?login(?:id)?|(?:электронная)?почта|邮箱|メール(?:アドレス)?|이메일"),
    (Part.TIME, Trait.PLAIN, "timestamp|(?:start|completion)time|marcatemporal|horodateur|zeitstempel|horadeinicio"),
    (Part.OTHER, Trait.PLAIN, "date(?:ofbirth)?|dob|(?:tele)?phone(?:number)?|mobile|score|grade|marks?|notes?|status"),
    (Part.OTHER, Trait.PLAIN, "comments?|address|city|gender|age|nickname|shift|signature|attendance|department"),
)
_ANY = re.compile("|".join(f"({pattern})" for _, _, pattern in _PATTERNS))
_QUESTION = re.compile(
    r"^(?:q?\d{1,2}[.):] ?)?(?:please,? )?(?:(?:what(?: is|.?s| are)|enter|type|write|give|print|state|provide|select"
    r"|choose|tell us|.?cual(?:es)? (?:es|son)|escribe|quel est|qual e|wie (?:ist|lautet)|ano ang|which|what) )?"
    r"(?:(?:your|the|tus?|sus?|votre|ton|(?:o )?seu|(?:il )?tuo|deine?|ihre?|iyong|ваш[еаи]?) |你的|您的)?"
)
_QUESTION_END = re.compile(r",? (?:are you (?:in|taking|joining)|do you attend|please|here|as (?:it|on|shown)\b.*)\W*$")
_SOMEONE_ELSE = re.compile(
    r"\b(?:instructor|teacher|trainer|tutor|professor|profesora?|professeur|lehrer|docente|parent|guardian|mother"
    r"|father|padre|madre|emergency|contact|supervisor|manager|advisor|host|преподаватель|учитель)(?:s|'s)?\b"
)


@lru_cache(maxsize=4096)
def heading(cell: str) -> Heading | None:
    if len(cell) > 120:
        return None
    words = plain(cell).replace("_", " ")
    if _SOMEONE_ELSE.search(words):
        return Heading(Part.OTHER, len(_PATTERNS), Trait.WEAK)
    core = _QUESTION_END.sub("", _QUESTION.sub("", words))
    bare = re.sub(r"[(\[].*?(?:[)\]]|$)|\b(?:required|optional)\b|(?<=\?).*", "", core)
    for form in dict.fromkeys((core, bare, *bare.split("/")[:2])):
        # "Student #" is a number, and must not pass for "Student".
        if found := _ANY.fullmatch(re.sub(r"[^\w#]", "", form)):
            rank = (found.lastindex or 1) - 1
            return Heading(_PATTERNS[rank][0], rank, _PATTERNS[rank][1], core != words or "?" in words)
    return None


def headings_of(cells: Sequence[str]) -> dict[int, Heading]:
    """Nothing for a row with an email address, as that is somebody's."""
    if any("@" in cell and " " not in cell for cell in cells):
        return {}
    return {column: found for column, cell in enumerate(cells[:200]) if cell and (found := heading(cell))}


def known_in(cells: Sequence[str]) -> int:
    """How many different things a row's headings name, if a name is among them."""
    found = headings_of(cells).values()
    parts = {one.part for one in found if (one.part, one.trait) != (Part.OTHER, Trait.WEAK)}
    return len(parts) if parts.intersection(NAME_PARTS) else 0


def is_someone_else(text: str) -> bool:
    return _SOMEONE_ELSE.search(plain(text)) is not None
