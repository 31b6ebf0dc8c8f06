"""From the files that a designer writes to a design, a rule set or an SSP."""
