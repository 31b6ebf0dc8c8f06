"""Writes XLSX files, with XlsxWriter."""
