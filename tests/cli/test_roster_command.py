from dealerpad.cli.main import main


def test_import_twice_then_list(tmp_path, capsys):
    file = tmp_path / "class.csv"
    file.write_text("Last name;First name;Class\nTest;Bo;\nSample;Zoë;Monday\n", encoding="cp1252")
    assert main(["roster", "import", str(file), "--class", "Friday"]) == 0
    assert main(["roster", "import", str(file)]) == 0
    assert capsys.readouterr().out == "Added 2. Already on the list: 0.\nAdded 0. Already on the list: 2.\n"
    assert main(["roster", "list"]) == 0
    assert capsys.readouterr().out == "Bo Test\nZoë Sample\n"
    assert main(["roster", "list", "--class", "friday"]) == 0
    assert capsys.readouterr().out == "Bo Test\n"


def test_listing_nobody_makes_no_file(home, capsys):
    assert main(["roster", "list"]) == 0
    assert (capsys.readouterr().out, list(home.iterdir())) == ("", [])


def test_a_missing_file_is_a_message(tmp_path, capsys):
    assert main(["roster", "import", str(tmp_path / "none.csv")]) == 2
    assert "none.csv cannot be opened" in capsys.readouterr().err


def test_an_id_is_printed_only_for_namesakes(tmp_path, capsys):
    file = tmp_path / "class.csv"
    file.write_text("Student ID,Name\n1,Ann Sample\n2,Bo Test\n3,Bo Test\n", encoding="utf-8")
    assert (
        main(["roster", "import", str(file)]) == main(["roster", "import", str(file)]) == main(["roster", "list"]) == 0
    )
    assert sorted(capsys.readouterr().out.splitlines()[2:]) == ["Ann Sample", "Bo Test (2)", "Bo Test (3)"]


def test_a_doubt_imports_nobody_until_its_flags_are_given(tmp_path, home, capsys):
    file = tmp_path / "class.csv"
    file.write_text("Кто;Где\nОдин;Ученик\n", encoding="cp1251")  # noqa: RUF001
    assert main(["roster", "import", str(file)]) == 2
    assert "--encoding windows-1251" in capsys.readouterr().err and not list(home.iterdir())
    flags = ["--encoding", "cp1251", "--first-column", "Где", "--last-column", "A"]
    assert main(["roster", "import", str(file), *flags]) == main(["roster", "list"]) == 0
    assert capsys.readouterr().out.splitlines()[1:] == ["Ученик Один"]


def test_release_1s_short_form_of_the_class_flag_still_works(tmp_path, capsys):
    (tmp_path / "class.csv").write_text("Name\nAnn Sample\n", encoding="utf-8")
    assert main(["roster", "import", str(tmp_path / "class.csv"), "--cl", "Friday"]) == 0
    assert main(["roster", "list", "--class", "Friday"]) == 0
    assert capsys.readouterr().out.endswith("\nAnn Sample\n")
