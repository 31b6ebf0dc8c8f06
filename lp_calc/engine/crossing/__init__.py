"""From a profile to the crossing table: tL, Lp, the strike-in point and the delays."""
