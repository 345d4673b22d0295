"""The manual's pages, and the examples in them."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))
}
FENCE = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.DOTALL | re.MULTILINE)


def blocks(page, *languages):
    return [text for language, text in FENCE.findall(PAGES[page]) if language in languages]


def files_of(page):
    """A YAML example that starts with a comment such as `# round.yaml` is a file for the other examples."""
    named = ((re.match(r"# (\S+\.yaml)\n", text), text) for text in blocks(page, "yaml"))
    return {name[1]: text for name, text in named if name}


def lay_out_files(page):
    Path("class.csv").write_text(blocks("docs/formats.md", "csv")[0], encoding="utf-8")
    for name, text in (files_of("docs/formats.md") | files_of(page)).items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")
