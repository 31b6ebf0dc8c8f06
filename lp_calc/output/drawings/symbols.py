"""The symbols that the speed diagram and the track plan share."""

from lp_calc.output.writers.svg import Canvas, Point


def draw(canvas: Canvas, kind: str, at: Point, heading: int, *, below: bool = False) -> None:
    """A symbol on a track at `at`, for trains that head right (1) or left (-1)."""
    x, y = at
    if kind in ("signal", "shunting_signal"):
        head = y + 9 if below else y - 9
        canvas.line((x, y), (x, head), (x + 6 * heading, head))
        if kind == "signal":
            canvas.circle((x + 9.5 * heading, head), 3.5)
        else:
            canvas.box((x + 6 * heading, head - 2.5), (x + 11 * heading, head + 2.5), fill="#fff")
    elif kind == "crossing":
        canvas.box((x - 3, y - 11), (x + 3, y + 11), fill="#fff")
        canvas.line((x - 3, y - 11), (x + 3, y + 11), width=0.6)
        canvas.line((x + 3, y - 11), (x - 3, y + 11), width=0.6)
    elif kind == "required":
        canvas.arrow((x + 9 * heading, y), heading, size=4.5)
    elif kind == "strike_in":  # larger, so that it shows round a required point in the same place
        canvas.arrow((x + 13 * heading, y), heading, size=6.5, fill="#fff")
    elif kind == "detector":
        for top in (y - 6.5, y + 2.5):
            canvas.box((x - 2, top), (x + 2, top + 4))
    elif kind == "balise":
        canvas.box((x - 3, y - 3), (x + 3, y + 3))
    elif kind == "marker":
        canvas.polygon((x, y - 14), (x + 4, y - 9), (x, y - 4), (x - 4, y - 9), fill="#fff")
    elif kind == "buffer_stop":
        back = x - 4 * heading
        canvas.line((back, y - 6), (x, y - 6), (x, y + 6), (back, y + 6), width=1.6)
    elif kind == "derailer":
        canvas.line((x - 4, y + 5), (x + 4, y - 5), width=1.6)
    else:
        canvas.line((x, y - 6), (x, y + 6), width=1.2)
