"""A paytable's new name waits among the preferences until the records have taken it, even through a restart."""

from dealerpad.files.preferences import Memory
from dealerpad.records.renames import PaytableRenamed

_KEY = "records.renames"


def waiting_renames(memory: Memory) -> list[PaytableRenamed]:
    return [
        PaytableRenamed(*words)
        for words in memory.recall(_KEY, list[object]())
        if isinstance(words, list) and list(map(type, words)) == [str] * len(PaytableRenamed._fields)
    ]


def keep_waiting(memory: Memory, renames: list[PaytableRenamed]) -> None:
    if renames != waiting_renames(memory):
        memory.remember(_KEY, renames)
