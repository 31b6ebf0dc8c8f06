"""Asks whether a layout makes sense, since a slip of the keyboard seldom does."""
