"""Clause 1.6: the speed that the track allows, which no profile exceeds."""

from lp_calc.engine.model.path import Leg, Switch
from lp_calc.engine.profile.pieces import Piece, Profile, capped, clip, joined
from lp_calc.texts import msg

_LINE_SPEED = msg("cause.line-speed")


def line_speeds(leg: Leg) -> Profile:
    ends = [*(board.at for board in leg.line_speeds[1:]), leg.end]
    line = [
        Piece(board.at, end, board.speed, "1.6", _LINE_SPEED)
        for board, end in zip(leg.line_speeds, ends, strict=True)
    ]
    return joined(clip(line, leg.start, leg.end))


def allowed_speeds(leg: Leg) -> Profile:
    """Clause 1.6: at each place the lowest of the line speed and the switches' speeds."""
    profile = line_speeds(leg)
    for switch in leg.switches:
        if switch.speed is not None:
            cause = msg("cause.switch", name=switch.name)
            profile = capped(profile, Piece(switch.start, switch.end, switch.speed, "1.6", cause))
    return profile


def restricts(switch: Switch, leg: Leg) -> bool:
    """Whether the switch is slower than the line directly before it, on it or directly after."""
    if switch.speed is None:
        return False
    before = [board.speed for board in leg.line_speeds if board.at < switch.start][-1:]
    along = [board.speed for board in leg.line_speeds if switch.start <= board.at <= switch.end]
    return switch.speed < max(before + along)
