import pytest

from dealerpad.engine.errors import UnreadableError
from dealerpad.records.class_list import Choices, ListFile
from tests.records.lists.reading import read_class_list

WESTERN = (
    "José Müller François Søren Bjørn Øystein Høeg Åsa Zoë Noël Geneviève Hélène Inès Niccolò Mònica "
    "João Simões Conceição "
    "Inês Corrêa Benoît Jérôme Muñoz Íñigo Álvarez Weiß Jääskeläinen Sæther Guðrún Sigurður Þór Lætitia Cœur O’Brien "
    "D’Angelo Dell’Acqua Ka’iulani Mª Smith–Jones Šimon Novák Novotný Loïc Çelik Nuñez Lefèvre Irène Mercè Thaís Raúl"
)
OTHERS = {
    "windows-1251": "Ученик Ян Юлия",
    "windows-1250": "Dvořák Jiří Černý Kučera Němec Łukasz Wałęsa Dębski Kamiński Wiśniewski Petrović Erdős Szűcs",
    "windows-1253": "Μαθητής Άννα",
    "windows-1254": "Y\u0131lmaz Şahin Doğan Ayşe Ayd\u0131n İpek",
    "windows-1255": "תלמיד דן",
    "windows-1256": "طالب محمد",
    "windows-1257": "Bērziņš Jānis",
    "windows-1258": "Nguyê\u0303n Trâ\u0300n Văn Hương Đư\u0301c Pha\u0323m",
    "gbk": "张伟 王小明",
    "big5": "陳小明 林",
    "shift-jis": "山田 さくら",
    "euc-kr": "김학생 이",
    "mac-roman": "José Müller García Muñoz López González Björn François Zoë Raúl Álvarez Hélène João Martínez Díaz",
    "cp850": "José Müller García Muñoz López González Björn François Zoë Hélène Jäger Weiß João",
    "cp866": "Ученик Иван",
}


def names(data, encoding=""):
    return [person.name for person in read_class_list(data, Choices(encoding=encoding)).people]


@pytest.mark.parametrize("case", [str, str.upper, str.lower])
def test_a_western_name_needs_no_choice(case):
    wanted = [case(f"{word} Sample") for word in WESTERN.split()]
    for name in wanted:
        assert names(f"Name,Class,Fee\n{name},1º A – Evening,€5 ½".encode("cp1252")) == [name]
    assert names("\n".join(wanted).encode("cp1252")) == wanted


@pytest.mark.parametrize("encoding", OTHERS)
def test_no_name_in_another_code_page_comes_out_garbled(encoding, monkeypatch):
    monkeypatch.setattr(ListFile, "_readings", lambda *_: [])  # slow, and tested below
    for word in OTHERS[encoding].split():
        assert ListFile(f"Name\nAnn Sample\nBo {word}".encode(encoding)).read(Choices()).doubt, word


@pytest.mark.parametrize("encoding", OTHERS)
def test_the_right_reading_is_offered_and_can_be_chosen(encoding):
    text = "\n".join(["Name", *(f"{word} {word}" for word in OTHERS[encoding].split())])
    right = names(text.encode("utf-8"))
    with pytest.raises(UnreadableError, match=f"old code page.*--encoding {encoding} [^:]*: {right[0]}"):
        names(text.encode(encoding))
    assert names(text.encode(encoding), encoding) == right


def test_headings_that_are_words_in_one_code_page_settle_it():
    assert names("Фамилия;Имя\nОдин;Ученик".encode("cp1251")) == ["Ученик Один"]  # noqa: RUF001


@pytest.mark.parametrize(
    ("encoding", "words"), [("klingon", "no encoding"), ("hex", "no encoding"), ("utf-8", "not in")]
)
def test_a_wrong_encoding_is_refused(encoding, words):
    with pytest.raises(UnreadableError, match=words):
        names(b"Name\nJos\xe9", encoding)
