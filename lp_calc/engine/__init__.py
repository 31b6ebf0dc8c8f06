"""The calculation. It knows no file and imports no library; profile/ holds the letter's clauses."""
