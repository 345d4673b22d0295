"""What a package says and carries about others' work. `.ci/windows` checks the real bundle."""

import sys
from importlib import import_module, metadata
from pathlib import Path

import pytest
import yaml

QT = metadata.version("PySide6-Essentials")


@pytest.fixture
def notices(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "packaging")
    monkeypatch.setattr("importlib.metadata.distributions", lambda: map(metadata.distribution, ("PyYAML", "fsrs")))
    module = import_module("notices")
    monkeypatch.setattr(module, "_debian_packages", lambda _: {})
    return module


@pytest.fixture
def texts(tmp_path, monkeypatch):
    """The GNU licenses, and a Python that is laid out as conda-forge's for Windows is."""
    monkeypatch.setattr("sys.base_prefix", str(tmp_path))
    monkeypatch.setattr("sysconfig.get_path", lambda _: str(tmp_path / "Lib"))
    (tmp_path / "LICENSE_PYTHON.txt").write_text("Python's terms", encoding="utf-8")
    (folder := tmp_path / "texts").mkdir()
    for name in ("LGPL-3", "GPL-3"):
        (folder / name).write_text(name, encoding="utf-8")
    return folder


def written(notices, terms, bundle):
    notices.check(terms)
    notices.write(bundle, [Path(yaml.__file__)], terms)
    return " ".join((bundle / "NOTICES.txt").read_text(encoding="utf-8").split())


def test_the_licenses_are_those_of_what_is_carried(notices, texts, tmp_path):
    words = written(notices, notices.Terms(texts), tmp_path)
    assert {path.stem for path in (tmp_path / "licenses").iterdir()} == {"GPL-3", "LGPL-3", "Python", "PyYAML"}
    assert (tmp_path / "licenses/Python.txt").read_text(encoding="utf-8") == "Python's terms"
    assert f"Python {sys.version.split()[0]} PyYAML {yaml.__version__}" in words


@pytest.mark.parametrize("absent", ["LICENSE_PYTHON.txt", "texts/LGPL-3", "texts/GPL-3"])
def test_nothing_is_built_without_a_license_that_it_promises(notices, texts, tmp_path, absent):
    (tmp_path / absent).unlink()
    with pytest.raises(SystemExit, match=Path(absent).name):
        notices.check(notices.Terms(texts))


def test_without_qts_source_there_is_a_written_offer(notices, texts, tmp_path):
    words = written(notices, notices.Terms(texts, offered_by="The {School}, 1 Main St"), tmp_path)
    assert "This offer is made by The {School}, 1 Main St. For at least three years" in words
    assert f"pyside-setup-everywhere-src-{QT}.tar.xz" in words and "a link to Qt's site is not enough" in words


def test_qts_source_goes_in_whole_or_is_refused(notices, texts, tmp_path):
    terms, (*names, last) = notices.Terms(texts, qt_source=texts), notices.qt_archives()
    for name in names:
        (texts / name).touch()
    with pytest.raises(SystemExit, match=f"lacks {last}"):
        notices.check(terms)
    (texts / last).touch()
    words = written(notices, terms, tmp_path)
    assert {path.name for path in (tmp_path / "licenses/qt-source").iterdir()} == {*names, last}
    assert "Written offer" not in words and "Leave licenses/qt-source in it" in words
