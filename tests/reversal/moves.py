"""The events of a reversing move, for the `check` fixture.

first route ──▶   W │ X │ A │ B │ C │ D      The signal Se stands between A and B unless a test
                           o┤                moves it, and faces left.
"""

ARRIVES = "occupied A, occupied B, cleared A"
REVERSES = "occupied A, aspect_ended Se, cleared B"
WHOLE = f"{ARRIVES}, route_set R2, {REVERSES}"
