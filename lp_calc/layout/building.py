"""The station file: a layout whose items come in any order."""

from collections.abc import Callable

from lp_calc.core.exact import Position
from lp_calc.core.notices import InputError, Log, notice, suggestion
from lp_calc.layout import items, switches
from lp_calc.layout.roads import place_crossing
from lp_calc.layout.switches import Branch
from lp_calc.layout.tracks import Draft, Drafts
from lp_calc.model.path import SIGNS, Kilometrage, Signal, StrikeIn
from lp_calc.model.station import Extent, Fixture, Options, Spot, Station
from lp_calc.parsing.records import Record

_OPTIONS = ("route", "release", "flank_protection", "exclusion")
_LANDMARKS = ("balise", "marker", "boundary", "derailer", "shunting_signal")
_NAMESPACES = (
    ("switch", "slip", "diamond"),
    ("signal", "shunting_signal", "buffer_stop"),
    *((kind,) for kind in ("track", "crossing", "balise", "marker", "derailer")),
    ("route",),
    ("release",),
)


def station_of(file: Record, log: Log) -> Station:
    records: tuple[Record, ...] = file.get("station", ())
    items.check_names(records, *_NAMESPACES, log=log)
    reader = _Reader(records, log)
    reader.lay_tracks()
    reader.join_tracks()
    reader.check_jumps()
    reader.place_items()
    log.raise_errors()
    return Station(
        {name: draft.finished() for name, draft in reader.drafts.items()},
        reader.signals,
        tuple(Options(r.kind, r.name, r.where, r) for r in reader.of(*_OPTIONS)),
    )


class _Reader:
    def __init__(self, records: tuple[Record, ...], log: Log) -> None:
        self._records = records
        self._log = log
        self._signal_spots: dict[Spot, Record] = {}
        self._crossings = [r.name for r in records if r.kind == "crossing" and r.name]
        self.drafts = Drafts(log)
        self.signals: dict[str, tuple[Spot, Signal]] = {}
        for record in records:
            if record.broken:
                self.drafts.unusable.update(_tracks_shaped_by(record))

    def of(self, *kinds: str) -> list[Record]:
        return [record for record in self._records if record.kind in kinds and not record.broken]

    def lay_tracks(self) -> None:
        drafts = self.drafts
        for record in self.of("track"):
            drafts.setdefault(record.name, Draft(record.name, record.where, record["line_speed"]))
        for record in sorted(self.of("km_change"), key=lambda each: each.name):
            with drafts.reporting(*_tracks_shaped_by(record)):
                for track in drafts.all_named(record) if "to_track" not in record else ():
                    at = track.kilometrage[-1].position_of(record.name)
                    if len(track.kilometrage) > 1 and at <= track.kilometrage[-1].at:
                        facts = {"km": record.name, "track": track.name}
                        raise InputError(notice("error.km-skipped", record.where, **facts))
                    track.kilometrage.append(Kilometrage(at, record["continues_as"], 1))
        for record in self.of("track"):
            with drafts.reporting(record.name):
                track = drafts.named(record, "track")
                ends = {-1: record.get("from"), 1: record.get("to")}
                both = ends[-1] is not None and ends[1] is not None
                if both and len(track.kilometrage) == 1 and record["from"] > record["to"]:
                    ends = {-1: ends[1], 1: ends[-1]}
                runs = {-1: track.kilometrage[0], 1: track.kilometrage[-1]}
                track.ends = {
                    s: runs[s].position_of(km) for s, km in ends.items() if km is not None
                }

    def join_tracks(self) -> None:
        drafts = self.drafts
        for record in self.of("km_change"):
            if "to_track" in record:
                with drafts.reporting():
                    switches.join_end_to_end(record, drafts)
        branches: dict[str, list[Branch]] = {}
        for record in self.of("switch", "slip"):
            with drafts.reporting(*_tracks_shaped_by(record)):
                branches[record.name] = switches.branches_of(record, drafts)
        named = {record.name for record in self._records if record.kind in ("switch", "slip")}
        unread = named - branches.keys()
        onward: dict[str, list[Spot]] = {}
        for name, sides in branches.items():
            with drafts.reporting(*_tracks_shaped_by(sides[0].record)):
                onward[name] = [
                    switches.join_track(side, drafts)
                    if side.leads_to("track")
                    else switches.join_crossover(side, branches, unread, drafts)
                    for side in sides
                ]
        self._check_ends()
        for name, spots in onward.items():
            with drafts.reporting():
                drafts.named(branches[name][0].record, "track")
                switches.link_switch(branches[name], spots, drafts)

    def _check_ends(self) -> None:
        for track in self.drafts.values():
            with self.drafts.reporting(track.name):
                if track.name in self.drafts.unusable or (track.parents and len(track.ends) < 2):
                    raise InputError
                for sense, key in ((-1, "from"), (1, "to")):
                    if sense not in track.ends:
                        facts = {"track": track.name, "key": key}
                        raise InputError(notice("error.open-track", track.where, **facts))
                start, end = track.ends[-1], track.ends[1]
                if start >= end or any(not start < run.at < end for run in track.kilometrage[1:]):
                    kms = {"start": track.km_at(start), "end": track.km_at(end)}
                    raise InputError(
                        notice("error.track-extent", track.where, track=track.name, **kms)
                    )

    def check_jumps(self) -> None:
        """A jump that a neighbouring track lacks makes that track too long or too short."""
        for record in self.of("km_change"):
            with self.drafts.reporting():
                for track in self.drafts.all_named(record) if "to_track" not in record else ():
                    for other in (
                        *track.beside.touching(record.name, record.name),
                        *track.peers.values(),
                    ):
                        if other.name not in self.drafts.unusable and other.runs_through(
                            record.name
                        ):
                            self._log.add(
                                "warning.jump-on-one-track", record.where, track=other.name
                            )

    def place_items(self) -> None:
        placers: dict[str, Callable[[Record], None]] = {
            "diamond": lambda record: switches.lay_diamond(record, self.drafts),
            "signal": self._place_signal,
            "crossing": lambda record: place_crossing(record, self.drafts),
            "strike_in": self._place_strike_in,
            "buffer_stop": self._place_buffer_stop,
            **dict.fromkeys(_LANDMARKS, self._place_landmark),
            **dict.fromkeys(("line_speed", "gradient", "platform"), self._place_extent),
        }
        for kind, place in placers.items():
            for record in self.of(kind):
                with self.drafts.reporting():
                    place(record)

    def _spot(self, record: Record) -> tuple[Draft, Position, int | None]:
        track = self.drafts.named(record, "track")
        return track, track.on_track(record, "at"), SIGNS.get(record.get("direction", ""))

    def _place_landmark(self, record: Record) -> None:
        track, at, sense = self._spot(record)
        track.fixtures.append(Fixture(record.kind, record.name, at, sense))

    def _place_signal(self, record: Record) -> None:
        track, at, _ = self._spot(record)
        sense = SIGNS[record["direction"]]
        for body in track.bodies.touching(at, at):
            if body.encloses(at):
                facts = {"signal": record.name, "switch": body.switch}
                raise InputError(notice("error.signal-in-switch", record.where, **facts))
        spot = Spot(track.name, at, sense)
        if (first := self._signal_spots.setdefault(spot, record)) is not record:
            line = first.where.line
            raise InputError(notice("error.same-place", record.where, key="signal", line=line))
        signal = items.signal_of(record, at)
        track.fixtures.append(Fixture("signal", record.name, at, sense, signal))
        self.signals[record.name] = spot, signal

    def _place_strike_in(self, record: Record) -> None:
        track, at, sense = self._spot(record)
        if record.name not in self._crossings:
            facts = {"name": record.name, "hint": suggestion(record.name, self._crossings)}
            raise InputError(notice("error.unknown-name", record.where, key="crossing", **facts))
        point = StrikeIn(record.name, at, record.where, track.name, record.get("routes", ()))
        track.fixtures.append(Fixture("strike_in", record.name, at, sense, point))

    def _place_buffer_stop(self, record: Record) -> None:
        track, at, _ = self._spot(record)
        if not any(end == at and sense not in track.joined for sense, end in track.ends.items()):
            raise InputError(notice("error.buffer-stop-inside", record.where, name=record.name))
        speed = record.get("dynamic_speed")
        track.fixtures.append(Fixture("buffer_stop", record.name, at, None, speed))

    def _place_extent(self, record: Record) -> None:
        sense = SIGNS.get(record.get("direction", ""))
        value = 0 if record.kind == "platform" else record.name
        tracks = self.drafts.all_named(record)
        for key in ("from", "to"):
            # A range may outrun a loop track among others, but hardly all its tracks.
            if not any(track.holds(track.position(record, key)) for track in tracks):
                self._log.add("warning.range-off-track", record.where, km=record[key])
        for track in tracks:
            start, end = sorted(track.position(record, key) for key in ("from", "to"))
            if start == end or end <= track.ends[-1] or start >= track.ends[1]:
                track.on_track(record, "from")
                track.on_track(record, "to")
                raise InputError(notice("error.empty-range", record.where))
            track.add_extent(record, Extent(start, end, value, sense))


def _tracks_shaped_by(record: Record) -> list[str]:
    """The tracks whose ends or kilometrage are unknown if `record` cannot be read."""
    keys = {"track": ("track",), "km_change": ("track", "to_track")}
    names = list(record.among(*keys.get(record.kind, ("to_track", "from_track"))).values())
    return [*names, *record.get("tracks", ())] if record.kind == "km_change" else names
