"""The parts of reading a class list: bytes to rows, rows to blocks, and blocks to people."""
