"""The symbols that the speed diagram and the track plan share."""

from lp_calc.writing.svg import Canvas, Point


def draw(canvas: Canvas, kind: str, at: Point, heading: int) -> None:
    """A symbol on a track at `at`, for trains that head right (1) or left (-1)."""
    x, y = at
    if kind in ("signal", "shunting_signal"):
        canvas.line((x, y), (x, y - 9), (x + 6 * heading, y - 9))
        if kind == "signal":
            canvas.circle((x + 9.5 * heading, y - 9), 3.5)
        else:
            canvas.box((x + 6 * heading, y - 11.5), (x + 11 * heading, y - 6.5), fill="#fff")
    elif kind == "crossing":
        canvas.box((x - 3, y - 11), (x + 3, y + 11), fill="#fff")
        canvas.line((x - 3, y - 11), (x + 3, y + 11), width=0.6)
        canvas.line((x + 3, y - 11), (x - 3, y + 11), width=0.6)
    elif kind in ("required", "strike_in"):
        fill = "#000" if kind == "required" else "#fff"
        canvas.arrow((x + 10 * heading, y), heading, size=5, fill=fill)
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
