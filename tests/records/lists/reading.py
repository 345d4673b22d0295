from dealerpad.records.class_list import Choices, ListFile


def read_class_list(data, choices=None):
    """As `roster import` reads it."""
    found = ListFile(data).read(choices or Choices())
    found.check()
    return found
