"""Where everything goes: a layout and a size in, boxes out. Nothing here paints."""
