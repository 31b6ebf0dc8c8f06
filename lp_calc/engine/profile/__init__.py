"""The clauses of the 2021 letter: from a path to the speeds that Lp assumes."""
