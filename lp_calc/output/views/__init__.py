"""What each output of the Lp calculation says. Views arrange the record; they add no sums."""
