"""What lies across tracks: from a position on one, to the positions level with it on others."""

from collections.abc import Iterator

from lp_calc.core.exact import Chainage, Length, Position, apart
from lp_calc.core.notices import InputError, Log, notice
from lp_calc.engine.layout.drafts import Draft, Drafts
from lp_calc.engine.layout.items import Across, KmByTrack, TypedKm
from lp_calc.engine.layout.stretches import Carried, Stretch, Stretches
from lp_calc.engine.model.station import Spot
from lp_calc.texts import msg

# Further than this from the switch where they part, the rails no longer tell that two lines are
# side by side, unless they meet again. It only decides on warnings, and is no rule value.
PARTED = 1000
_SKEW = 100  # metres between a road's positions on two tracks; more is probably mistyped


class Carrier:
    """Carries a kilometre from the track in whose kilometrage it is typed to any other."""

    def __init__(self, drafts: Drafts, stretches: Stretches) -> None:
        self._drafts = drafts
        self._stretches = stretches
        self._log: Log = drafts.log

    def positions(self, across: Across, tracks: list[Draft], slack: Length = 0) -> list[Position]:
        """A position on each track, or up to `slack` past an end at which the rails go on."""
        if isinstance(across, KmByTrack):
            return self._skew(across, tracks)
        first = Spot(tracks[0].name, tracks[0].position(across), 1)
        if not _reaches(tracks[0], first.at, slack):
            tracks[0].checked(first.at, across.where)
        return [first.at, *(self.level_spot(first, t, across, slack).at for t in tracks[1:])]

    def level_spot(self, spot: Spot, track: Draft, typed: TypedKm, slack: Length = 0) -> Spot:
        """The spot on `track` that is level with `spot`, whose kilometre is `typed`."""
        at, carried = self._level(spot, track, typed)
        if not _reaches(track, at, slack):
            if carried.chainage == typed.chainage:
                track.checked(at, typed.where)
            raise _not_carried(typed, spot, track)
        if carried.distance > PARTED and carried.chainage != typed.chainage:
            self._warn(typed, spot, track, at)
        return Spot(track.name, at, spot.sense * carried.sense)

    def range_end(self, typed: TypedKm, tracks: list[Draft]) -> list[Position]:
        """A range may outrun a loop among other tracks, so the track that has the km decides."""

        def times_held(track: Draft) -> int:
            return sum(map(track.holds, track.positions(typed.chainage)))

        first = max(tracks, key=times_held) if len(tracks) > 1 else tracks[0]
        spot = Spot(first.name, first.position(typed), 1)
        if not first.holds(spot.at):
            self._log.add("warning.range-off-track", typed.where, km=typed.chainage)
        positions = []
        for track in tracks:
            at = spot.at if track is first else self._level(spot, track, typed)[0]
            if (
                track is not first
                and times_held(track)
                and at not in track.positions(typed.chainage)
            ):
                self._warn(typed, spot, track, at)
            positions.append(at)
        return positions

    def beside(self, track: Draft, at: Position, half: Length) -> Iterator[str]:
        """The tracks that run beside `track` within `half` of `at`."""
        stretches = self._stretches
        own, km = stretches.of[track.name, track.section_at(at)], track.chainage_at(at)
        below, above = stretches.carried(own, km, side=-1), stretches.carried(own, km, side=1)
        for stretch, there in stretches.carried(own, km).items():
            rejoins = stretch in below and stretch in above
            # A double line's tracks each have their own `continues_as`, and seldom agree to the
            # metre. One between the two themselves says that they part.
            is_twin = there.is_like(km) and not stretches.are_tied(own, stretch)
            if there.distance <= PARTED or rejoins or is_twin:
                yield from stretches.tracks_at(
                    stretch, there.chainage - half, there.chainage + half
                )

    def _level(self, spot: Spot, track: Draft, typed: TypedKm) -> tuple[Position, Carried]:
        """The position may lie past an end of the track."""
        source, of = self._drafts[spot.track], self._stretches.of
        stretch = of[source.name, source.section_at(spot.at)]
        reached = self._stretches.carried(stretch, source.chainage_at(spot.at))
        found = sorted(
            (carried, at)
            for section in range(len(track.kilometrage))
            if (carried := reached.get(of[track.name, section]))
            and (at := track.in_section(section, carried.chainage)) is not None
        )
        if not found:
            track.position(typed)  # a jump that skips the kilometre is the likelier cause
            raise _not_carried(typed, spot, track)
        carried, at = found[0]
        if at in track.positions(typed.chainage):  # a jump may repeat it, and then the side decides
            if any(other == carried and position != at for other, position in found):
                at = track.position(typed)
            elif typed.side and at != track.position(typed):
                raise _not_carried(typed, spot, track)
        return at, carried

    def _skew(self, across: KmByTrack, tracks: list[Draft]) -> list[Position]:
        positions = as_typed(across, tracks)
        first: dict[Stretch, Chainage] = {}
        for track, at in zip(tracks, positions, strict=True):
            km = track.chainage_at(at)
            other = first.setdefault(self._stretches.of[track.name, track.section_at(at)], km)
            if apart(km, other) > _SKEW:
                low, high = sorted((km, other))
                self._log.add("warning.unusual-skew", across.where, low=low, high=high)
        return positions

    def _warn(self, typed: TypedKm, spot: Spot, track: Draft, at: Position) -> None:
        facts = {"km": typed.chainage, "first": spot.track, "track": track.name}
        self._log.add("warning.km-carried", typed.where, taken=track.chainage_at(at), **facts)


def as_typed(across: KmByTrack, tracks: list[Draft]) -> list[Position]:
    kms, names = {track.name: km for track, km in across.kms}, [track.name for track in tracks]
    if kms.keys() != set(names) or len(kms) < len(across.kms):
        raise InputError(notice("error.skew-tracks", across.where, tracks=names))
    return [track.on_track(kms[track.name]) for track in tracks]


def _reaches(track: Draft, at: Position, slack: Length) -> bool:
    return track.holds(at) or any(apart(at, track.ends[end]) < slack for end in track.joined)


def _not_carried(typed: TypedKm, spot: Spot, track: Draft) -> InputError:
    facts = {"km": typed.chainage, "first": spot.track, "track": track.name}
    pairs = f"{spot.track}: …", f"{track.name}: …"
    example = "; ".join(pairs) if typed.where.sheet else f"{{{', '.join(pairs)}}}"
    hint = msg("hint.by-track", example=example)
    return InputError(notice("error.km-not-carried", typed.where, hint=hint, **facts))
