"""From each approach's required point to the strike-in points that are worth installing."""
