"""What the input files describe, as immutable records."""
