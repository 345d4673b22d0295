"""The `format` line, by which a release knows a file that a later one wrote."""

from dealerpad.engine.errors import UnreadableError
from dealerpad.files.fields import Field
from dealerpad.files.notation import read_count


class NewerFormatError(UnreadableError):
    """The file may well be sound, so it must be left as it is."""


def check_format(field: Field, what: str, latest: int) -> None:
    """Before any other key is read, since a newer file may have keys that this release has never heard of."""
    node = field.peek("format")
    number = None if node is None else Field(node, (*field.place, "format"), field).read(read_count)
    field.check()
    if not number:
        raise UnreadableError(f'This is not {what}: it has no "format" line with a number from 1 up.')
    if number > latest:
        raise NewerFormatError(
            f"This is {what} in format {number}, and this release reads format {latest}. Update DealerPad."
        )
