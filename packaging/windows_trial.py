"""Tries the packages in dist/ under Wine, as a school would use them. `.ci/windows` runs it with pytest."""

import json
import re
import shutil
from contextlib import contextmanager
from zipfile import ZipFile

import pytest
from pypdf import PdfReader
from start import ROOT, WINDOWS_LIBRARIES
from windows_desk import PATIENCE, new_desk, wait_until
from windows_package import INSTALLER, PORTABLE
from wine import WINDOWS_PYTHON

from dealerpad.version import __version__

SETUP = ROOT / "dist" / INSTALLER
PICTURES = ROOT / "build" / "windows-screens"
RELEASE_1 = ROOT / "tests/releases/1"
RELEASE_1_TRAINEES = ["Trainee One", "Trainee Three", "Trainée Twö"]
SCREENS = ("Home", "Train", "Drills", "Exams", "Progress", "Class", "Calculator", "Lookup", "Disputes", "Tables")
LISTING = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\DealerPad"
START_MENU = "Microsoft/Windows/Start Menu/Programs/DealerPad.lnk"
ROUND = "table: ride-free-wa\ndealer: 6h Th 6d\nseats:\n  - {seat: 1, bets: {main: 25, hedge-22: 5}, cards: Ks 9d}\n"
NAMES = ["Học Viên Một", "学员二"]


@pytest.fixture
def desk():
    with new_desk() as made:
        yield made


def install(desk):
    desk.run(SETUP, "/S")
    return desk.profile / "AppData/Local/Programs/DealerPad"


def install_for_everyone(desk):
    desk.run(SETUP, "/S", "/AllUsers")
    return desk.drive_c / "Program Files/DealerPad"


def uninstall(desk, folder, root):
    desk.run(folder / "uninstall.exe", "/S")
    wait_until(lambda: not desk.has_key(rf"{root}\{LISTING}"), "the removal")  # it goes on from a copy of itself
    assert not desk.has_key(rf"{root}\Software\Classes\.dealerpad")
    assert list(desk.drive_c.rglob("DealerPad.lnk")) == []


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def words_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(pdf).pages).split())


@contextmanager
def window(desk, *command, first=".* - DealerPad"):
    """Opens, and at the end must quit cleanly with nothing in its log of faults."""
    running = desk.start(*command)
    desk.wait_for(first)
    yield
    desk.wait_for(".* - DealerPad")
    desk.press("ctrl+q")
    running.communicate(timeout=PATIENCE)
    assert running.returncode == 0
    assert [log.read_text(encoding="utf-8") for log in desk.drive_c.rglob("errors.log")] == []


def test_one_user_installs_it_and_settles_prints_and_keeps_a_class(desk):
    folder = install(desk)
    program = folder / "dealerpad.exe"
    assert (desk.profile / "AppData/Roaming" / START_MENU).is_file()
    assert (desk.profile / "Desktop/DealerPad.lnk").is_file()
    assert __version__ in desk.run("reg", "query", rf"HKCU\{LISTING}", "/v", "DisplayVersion")
    assert not desk.has_key(rf"HKLM\{LISTING}")
    assert b'level="asInvoker"' in SETUP.read_bytes()

    (desk.documents / "round.yaml").write_text(ROUND, encoding="utf-8")
    for named in ("round.yaml", "*.yaml"):  # a same-color 22 pays 20 to 1, and pushes the main wager
        assert json.loads(desk.run(program, "settle", named, "--json"))["seats"][0]["net"] == "100.00"
    assert "settle" in desk.run(program, "/?")
    desk.run(program, "report", "round.yaml", "-o", "report.pdf")
    assert "Pay $100" in words_of(desk.documents / "report.pdf")
    desk.run(program, "worksheet", "lucky-ladies", "--rounds", "2", "--seed", "1", "-o", "worksheet.pdf")
    assert "Lucky Ladies" in words_of(desk.documents / "worksheet.pdf")

    (desk.documents / "class.csv").write_text("\n".join(["Name", *NAMES]), encoding="utf-8")
    desk.run(program, "roster", "import", "class.csv")
    desk.script(r'"%LOCALAPPDATA%\Programs\DealerPad\dealerpad.exe" roster list > names.txt')
    assert sorted((desk.documents / "names.txt").read_text(encoding="utf-8-sig").splitlines()) == NAMES
    desk.run(program, "roster", "import", ROOT / "packaging/class.xlsx")
    assert desk.run(program, "roster", "list", "--class", "Evening") == "Workbook Trainee\n"

    (desk.documents / "bad.yaml").write_text("table: [", encoding="utf-8")
    refusing = desk.start("start", "/wait", folder / "dealerpad-window.exe", "bad.yaml")
    desk.wait_for("DealerPad")
    desk.photograph(PICTURES / "bad-file.png")
    desk.press("Return")
    refusing.communicate(timeout=PATIENCE)
    assert refusing.returncode == 2

    opener = desk.run("reg", "query", r"HKCU\Software\Classes\DealerPad.Records\shell\open\command")
    assert r'\Programs\DealerPad\dealerpad-window.exe" "%1"' in opener
    kept = contents(desk.data)
    uninstall(desk, folder, "HKCU")
    assert not folder.exists() and contents(desk.data) == kept


@pytest.mark.parametrize("scale", [100, 150])
def test_every_screen_opens_on_release_1s_data(scale):
    with new_desk(scale) as desk:
        folder = install(desk)
        shutil.copytree(RELEASE_1 / "home", desk.data)
        report = desk.documents / "Dispute report 2026-12-24 14-02.pdf"
        with window(desk, folder / "dealerpad-window.exe", first="Calculator - DealerPad"):
            for number, title in enumerate(SCREENS, 1):
                desk.press(f"ctrl+{number % 10}")
                desk.wait_for(f"{title} - DealerPad")
                desk.photograph(PICTURES / f"{scale}-{number:02}-{title.lower()}.png")
            desk.press("ctrl+9", "ctrl+p")
            desk.wait_for("DealerPad")  # there is no printer
            desk.photograph(PICTURES / f"{scale}-no-printer.png")
            desk.press("Return")
            desk.wait_for("Save PDF")
            desk.press("Return")
            wait_until(report.exists, "the PDF")
            desk.wait_for("Disputes - DealerPad")
            desk.press("ctrl+1")
            desk.type("two queens of hearts against 19, $25, ladies $10")
            desk.wait_for("Home - DealerPad")
            desk.photograph(PICTURES / f"{scale}-call.png")
            desk.press("ctrl+2", "l")
            desk.wait_for("Train - DealerPad")
            desk.photograph(PICTURES / f"{scale}-lesson.png")
        assert "$1,060" in words_of(report)  # $10 at 125 to 1, less the $190 that was paid
        assert desk.run(folder / "dealerpad.exe", "roster", "list").splitlines() == RELEASE_1_TRAINEES
        assert "Ride Free" in desk.run(folder / "dealerpad.exe", "disputes")


def test_records_open_by_a_double_click_and_outlast_upgrade_and_removal(desk):
    folder = install_for_everyone(desk)  # Wine, unlike Windows, heeds no one user's own kinds of file
    shutil.copy(RELEASE_1 / "evening.dealerpad", desk.documents / "Evening class.dealerpad")
    with window(desk, "start", "/wait", "Evening class.dealerpad", first="Class - DealerPad"):
        desk.wait_for("DealerPad")
        desk.photograph(PICTURES / "merge.png")
        desk.press("Return")
        wait_until(lambda: not desk.shown("DealerPad"), "the merge")
        assert (desk.data / "window.lock").exists()  # by which a second window knows of this one
        installed = contents(folder)
        desk.run(SETUP, "/S", status=5)
        assert contents(folder) == installed
    assert desk.run(folder / "dealerpad.exe", "roster", "list").splitlines() == ["Trainee One", "Trainée Twö"]

    kept = contents(desk.data)
    (folder / "_internal/older.dll").touch()
    install_for_everyone(desk)
    assert contents(folder) == installed
    (folder / "notes.txt").write_text("A user's own file", encoding="utf-8")
    uninstall(desk, folder, "HKLM")
    assert [path.name for path in folder.iterdir()] == ["notes.txt"]
    assert contents(desk.data) == kept


def test_a_classroom_is_installed_silently_and_an_old_windows_is_refused(desk):
    folder = desk.drive_c / "Program Files/DealerPad"
    desk.run("winecfg", "-v", "win81")
    desk.run(SETUP, "/S", "/AllUsers", status=3)
    desk.run("winecfg", "-v", "win10")
    for build, status in (("17134", 3), ("17763", 0)):  # versions 1803 and 1809
        assert not folder.exists()
        for name in ("CurrentBuild", "CurrentBuildNumber"):
            desk.set_value(r"HKLM\Software\Microsoft\Windows NT\CurrentVersion", name, build)
        desk.run(SETUP, "/S", "/AllUsers", "/NoDesktop", status=status)
    desk.run(SETUP, "/VERYSILENT", "/NoDesktop")  # an upgrade stays for everyone
    assert list(desk.drive_c.rglob("DealerPad.lnk")) == [desk.drive_c / "ProgramData" / START_MENU]
    assert desk.has_key(rf"HKLM\{LISTING}") and not desk.has_key(rf"HKCU\{LISTING}")
    assert desk.run(folder / "dealerpad.exe", "--version") == f"DealerPad {__version__}\n"


def test_it_goes_in_a_chosen_folder_and_takes_over_from_release_1s_installer(desk):
    chosen, older = desk.drive_c / "Dealer school", desk.drive_c / "Release 1"
    (desk.drive_c / "file").touch()
    desk.run(SETUP, "/S", r"/DIR=C:\file\DealerPad", status=2)
    assert not desk.has_key(rf"HKCU\{LISTING}")
    shutil.copy(SETUP, desk.documents / "setup.exe")
    for switches in (r"/S /CurrentUser /D=C:\Dealer school", r'/SILENT /DIR="C:\Dealer school"'):
        desk.script(f"setup.exe {switches}")
        assert list(desk.drive_c.rglob("dealerpad.exe")) == [chosen / "dealerpad.exe"], switches
        uninstall(desk, chosen, "HKCU")

    older.mkdir()
    for name in ("unins000.exe", "unins000.dat", "dealerpad-window.exe"):
        (older / name).touch()
    desk.set_value(rf"HKCU\{LISTING}_is1", "InstallLocation", "C:\\Release 1\\")
    desk.run(SETUP, "/S")
    assert desk.run(older / "dealerpad.exe", "--version") == f"DealerPad {__version__}\n"
    assert list(older.glob("unins000.*")) == [] and not desk.has_key(rf"HKCU\{LISTING}_is1")


def test_the_portable_copy_keeps_its_data_on_the_stick_and_carries_its_notices(desk):
    drives, stick = desk.drive_c.with_name("dosdevices"), desk.drive_c.with_name("stick")
    with ZipFile(ROOT / "dist" / PORTABLE) as archive:
        archive.extractall(stick)
    (drives / "e:").symlink_to(stick)
    desk.run(r"E:\DealerPad\dealerpad.exe", "roster", "import", ROOT / "packaging/class.xlsx")
    with window(desk, r"E:\DealerPad\dealerpad-window.exe"):
        desk.press("ctrl+8")
        desk.wait_for("Lookup - DealerPad")
    (drives / "e:").rename(drives / "f:")
    with window(desk, r"F:\DealerPad\dealerpad-window.exe", first="Lookup - DealerPad"):
        assert desk.run(r"F:\DealerPad\dealerpad.exe", "roster", "list") == "Workbook Trainee\n"
    assert (stick / "DealerPad/data/records.sqlite").is_file()
    assert not desk.data.exists()

    notices = (stick / "DealerPad/NOTICES.txt").read_text(encoding="utf-8")
    pins = WINDOWS_LIBRARIES.read_text(encoding="utf-8") + WINDOWS_PYTHON.read_text(encoding="utf-8")
    pinned = dict(re.findall(r"^([\w-]+)=+(.+)", pins.lower(), re.MULTILINE))
    carried = dict(re.findall(r"^  (\S+) (\d\S*)$", notices, re.MULTILINE))
    assert {"Python", "PyYAML", "fsrs", "openssl"} <= set(carried)
    assert {name: pinned[name.lower()] for name in carried} == carried
    assert f"qtbase-everywhere-src-{pinned['pyside6-essentials']}.tar.xz" in notices
    licenses = stick / "DealerPad/licenses"
    assert {path.stem for path in licenses.glob("*.txt")} == {*carried, "LGPL-3", "GPL-3"}
    assert b"PYTHON SOFTWARE FOUNDATION LICENSE" in (licenses / "Python.txt").read_bytes()
