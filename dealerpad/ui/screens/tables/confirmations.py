"""What is asked before work is lost."""

from PySide6.QtWidgets import QWidget

from dealerpad.ui.widgets import dialogs


def ask_to_drop(parent: QWidget, what: str) -> bool:
    question = f"Drop your changes to this {what}?"
    return dialogs.confirm(
        parent, question, "They have not been saved.", yes="Drop changes", no="Keep editing", danger=True
    )


def ask_to_delete(parent: QWidget, name: str, what_follows: str) -> bool:
    return dialogs.confirm(
        parent, f"Delete {name}?", f"{what_follows} This cannot be undone.", yes="Delete", danger=True
    )


def ask_to_replace(parent: QWidget, name: str) -> bool:
    words = "Its file has changed since you began. Saving puts what you see here in place of those changes."
    return dialogs.confirm(parent, f"Replace {name}?", words, yes="Replace", danger=True)
