"""How much a file may hold. Each limit is far above real files; docs/design.md lists them."""

FILE_BYTES = 2_000_000
NESTING = 20
VALUES = 200_000  # in a YAML file, with its aliases written out
DIGITS = 20
NAME_CHARACTERS = 300
WORKBOOK_UNPACKED_BYTES = 10_000_000
TABLE_ROWS = 20_000
TABLE_COLUMNS = 100
