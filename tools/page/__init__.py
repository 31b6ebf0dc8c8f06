"""Builds the page: one HTML file that holds lpcalc and a Python to run it."""
