"""The track plan and the diagrams, as SVG. They draw the record; they add no sums."""
