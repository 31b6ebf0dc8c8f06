"""A design written back out: as YAML, as a workbook, or one approach as a route file."""
