"""The page: lpcalc in a browser. This code runs in its worker, and shell/ is what the user sees."""
