"""The page: lpcalc in a browser. This room runs in its worker, and shell/ is what the user sees."""
