"""A design as a workbook: a sheet for each kind of item, and a column for each key."""
