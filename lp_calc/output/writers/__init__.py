"""Documents, and their forms: terminal text, CSV, JSON, workbook and HTML."""
