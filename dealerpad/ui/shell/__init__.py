"""The window, the top bar, and going from screen to screen."""
