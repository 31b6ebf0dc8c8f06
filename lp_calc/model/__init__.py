"""What the input files describe, as frozen dataclasses."""
