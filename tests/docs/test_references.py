"""Links and pictures lead somewhere, and the commands page keeps up with the commands."""

import argparse
import re
from importlib import import_module

import pytest

from dealerpad.cli import main
from dealerpad.cli.console import REFUSED
from docs import screenshots
from tests.docs.pages import FENCE, PAGES, ROOT

COMMANDS_PAGE = PAGES["docs/commands.md"]


def links(page):
    found = re.findall(r"\]\(([^)\s]+)\)", FENCE.sub("", PAGES[page]))
    return [link for link in found if "://" not in link]


def anchors(path):
    headings = re.findall(r"^#+ (.*)", FENCE.sub("", path.read_text(encoding="utf-8")), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def flags(parser):
    for action in parser._actions:
        yield from () if action.help == argparse.SUPPRESS else action.option_strings
        if isinstance(action.choices, dict):
            for subcommand in action.choices.values():
                yield from flags(subcommand)


def section(heading):
    return COMMANDS_PAGE.split(f"\n## {heading}\n")[1].split("\n## ")[0]


@pytest.mark.parametrize("page", PAGES)
def test_links_and_pictures_resolve(page):
    for link in links(page):
        name, _, anchor = link.partition("#")
        path = (ROOT / page).parent / name if name else ROOT / page
        assert path.exists(), link
        assert not anchor or anchor in anchors(path), link


def test_the_pictures_are_those_that_the_script_makes():
    shown = {link.rpartition("/")[2] for page in PAGES for link in links(page) if "images/" in link}
    kept = {path.name for path in (ROOT / "docs" / "images").glob("*.png")}
    assert shown == kept == {f"{name}.png" for name in screenshots.PICTURES}


@pytest.mark.parametrize("name", screenshots.PICTURES)
def test_a_picture_can_still_be_set_up(name, window):
    screenshots.PICTURES[name](window)
    assert window.screen_key == {"dispute": "calculator", "remedies": "calculator", "class": "classroom"}.get(
        name, name
    )


@pytest.mark.parametrize("name", main.COMMANDS)
def test_a_command_has_an_example_and_exactly_its_flags(name):
    parser = argparse.ArgumentParser()
    import_module(f"dealerpad.cli.{name}").add_arguments(parser)
    first_cells = " ".join(re.findall(r"^\| (`-.*?) \|", section(name), re.MULTILINE))
    assert set(re.findall(r"`(-[\w-]+)", first_cells)) == set(flags(parser)) - {"-h", "--help"}
    assert f"dealerpad {name} " in "".join(text for _, text in FENCE.findall(section(name)))


def test_every_exit_status_is_listed():
    listed = set(map(int, re.findall(r"^\| (\d+) \|", section("Exit statuses"), re.MULTILINE)))
    assert listed == {0, main.FAILED, REFUSED, main.INTERRUPTED, main.PIPE_CLOSED}


def test_the_architecture_page_names_real_places_and_every_package():
    named = set(re.findall(r"`([a-z_]+/[a-z_/.]*)`", PAGES["docs/architecture.md"]))
    package = ROOT / "dealerpad"
    assert [path for path in named if not (package / path).exists() and not (ROOT / path).exists()] == []
    rooms = [f"{path.parent.relative_to(package).as_posix()}/" for path in package.glob("*/**/__init__.py")]
    assert [room for room in rooms if not any(path.startswith(room) for path in named)] == []
