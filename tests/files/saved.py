"""What is in the data folder, read back for a test."""

from dealerpad.files.disputes import dispute_folder, read_dispute
from dealerpad.files.shelf import Shelf


def saved_disputes(library):
    return Shelf(dispute_folder(library), lambda path: read_dispute(path, library))
