import io
from decimal import Decimal

import pytest
import yaml
from hypothesis import example, given, settings
from hypothesis import strategies as st

from dealerpad.engine.errors import DealerPadError, UnreadableError
from dealerpad.files import yaml_nodes
from dealerpad.files.disk import save
from dealerpad.files.documents import Inline, read_document, read_documents, write_document
from dealerpad.files.text_encoding import decode


@pytest.fixture(params=["C", "Python"])
def either_parser(request, monkeypatch):
    if request.param == "Python":
        monkeypatch.setattr(yaml_nodes, "_Parser", yaml.BaseLoader)


def values(node):
    if node.pairs is not None:
        return {key: values(value) for key, value in node.pairs}
    return node.text if node.items is None else [values(item) for item in node.items]


def read(text):
    return values(read_document(text).node)


class Trickle(io.BytesIO):
    def read1(self, size):
        return self.read(1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_usual_encoding_gives_the_same_text(encoding, line_end):
    text = "name: JOSÉ’S café\ndecks: 6\n"
    data = text.replace("\n", line_end).encode(encoding)
    assert decode(data) == text
    assert read(Trickle(data)) == {"name": "JOSÉ’S café", "decks": "6"}


def test_one_stray_byte_does_not_garble_the_rest():
    assert decode("Zoë, Renée".encode() + b", Jos\xe9") == "Zoë, Renée, José"


@pytest.mark.parametrize("data", [b"PK\x03\x04\x14\x00\x00\x00", "table".encode("utf-16")[:-1]])
def test_what_is_not_text_is_refused(data):
    with pytest.raises(UnreadableError, match="text"):
        decode(data)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("[3:2, no, 010, 12.50, ~]", ["3:2", "no", "010", "12.50", ""]),
        ("{main: $1,250.00, odds: 1,000,000}", {"main": "$1,250.00", "odds": "1,000,000"}),
        ("{cards: Ah, Ks, seat: 1}", {"cards": "Ah, Ks", "seat": "1"}),
        ("{main: 1, 250}", {"main": "1, 250"}),
        ("{main: 5, odds: , ante: null, flush: }", {"main": "5", "odds": "", "ante": "", "flush": ""}),
        ("{main:25}", {"main": "25"}),
        ("“name”:\u00a0‘Bob’s’", {"name": "Bob’s"}),
        ('notes: "He said, “pay me”"', {"notes": "He said, “pay me”"}),
        ('{\n\t"seats": [\n\t\t{"seat":1}\n\t]\n}', {"seats": [{"seat": "1"}]}),
        (
            "a: &bets {main: 5, odds: 1}\nb: {<<: *bets, odds: 2}",
            {"a": {"main": "5", "odds": "1"}, "b": {"main": "5", "odds": "2"}},
        ),
        ("%YAML 1.2\n---\na: 1\n...\n---\n# nothing\n", {"a": "1"}),
        ("```yaml\na: 1\n```", {"a": "1"}),
    ],
)
def test_values_stay_the_text_that_was_meant(text, expected, either_parser):
    assert read(text) == expected


@pytest.mark.parametrize("source", [bytes, Trickle])
def test_each_document_knows_its_line_and_a_bad_one_stops_no_other(source, either_parser):
    first, broken, *others = read_documents(
        source(b'---\na: 1\n--- # two\nb: [1\n\n---\n{"c": 1}\n\n{"d": 1}\n--- {e: 1}')
    )
    assert [(each.node.line, *values(each.node)) for each in (first, *others)] == [
        (2, "a"),
        (7, "c"),
        (9, "d"),
        (10, "e"),
    ]
    assert str(broken).startswith('line 4: "b: [1" is not valid YAML')


def test_lines_are_still_right_after_a_document_that_is_too_large():
    refused, after = read_documents("# x\n" * 300_000 + "---\na: 1")
    assert "too large" in str(refused)
    assert after.node.line == 300_002


def test_endless_input_is_given_up_on():
    class Endless:
        def read(self, size):
            return b"x" * size

    with pytest.raises(UnreadableError, match="Nothing after it was read"):
        list(read_documents(Endless()))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[" * 100_000, "The limit is 20 levels"),
        ("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(30)), "The limit is 20 levels"),
        ("a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9)), "50,000 values"),
        ("a: &a x\nb: [" + "*a, " * 1001 + "]", "too many aliases"),
        ("a: &a [*a]", "no anchor"),
        ("a: 1\nb: \x07", "line 2: There is a character here that is not text"),
        ("a: 1\n---\nb: 2", "one document only"),
        ("# nothing", "There is no document"),
    ],
    ids=range(8),
)
def test_past_a_limit_the_document_is_refused(text, cause):
    with pytest.raises(UnreadableError, match=cause):
        read_document(text)


@settings(derandomize=True, deadline=None, database=None)
@given(st.text() | st.text(" #:,'\"“”‘’\\-[]{}&*\n\t\u00a0no1."))
@example("null")
@example("a long note " * 400 + "said: “no”, twice")
def test_any_text_reads_back_exactly_here_and_in_plain_yaml(text):
    document = {"block": text, "inline": Inline(key=text), "list": [text]}
    written = write_document(document)
    assert read(written) == yaml.safe_load(written) == document


def test_amounts_are_written_as_plain_numbers():
    assert write_document({"bets": Inline({"main": Decimal("1250.00"), "21+3": Decimal("7.5")}), "play": None}) == (
        "bets: {main: 1250, 21+3: 7.50}\n"
    )


def test_a_failed_save_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    path = tmp_path / "new folder" / "table.yaml"
    save(path, "café")
    monkeypatch.setattr("os.fsync", full_disk)
    with pytest.raises(DealerPadError, match="could not be saved: no space left"):
        save(path, "other")
    assert list(path.parent.iterdir()) == [path]
    assert path.read_bytes() == "café".encode()
