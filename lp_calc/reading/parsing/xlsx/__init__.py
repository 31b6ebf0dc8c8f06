"""Reads XLSX files, for designs, tables and forms alike."""
