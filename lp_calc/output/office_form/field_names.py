"""Every field that a form can name. Its meaning is the text `about-field.<name>`."""

from collections.abc import Iterator
from typing import NamedTuple

from lp_calc.texts import Language, Message, msg


def _names(listed: str) -> list[str]:
    return listed.split()


OWN = "own."  # and the name of one of the designer's own columns or rows
# Every term can be named, also where this design states tL and so has none.
TIME_TERMS = {
    f"time_terms.{user}.{term}": (user, term)
    for user in ("vehicles", "pedestrians")
    for term in ("dp", "ds", "dT", "Vs", "tr", "tv", "tb1", "tb2", "tu", "extra", "tL")
}
OF_DESIGN = _names("""
    name project stage object_number revision author checker program input sha256 rules rules_files
    changed_rules unconfirmed basis findings warnings accepted notes excluded ssp ssp_input
    ssp_sha256 format
""")
OF_CROSSING = _names("""
    crossing place crossing_km width_m approach_time_s slowest_speed_kmh train_length_m scope
    settings_notes time_terms
""")
_PLACE, _DELAYS = "track km direction remark", "tn_s start_delay_s"
_POINT = f"{_PLACE} delay_s lp_m actual_m active_routes"
# The lists for whose members a row is repeated. Only an approach's fields do not name their list.
OF_SETTINGS = {
    "setting": f"item {_PLACE} route_wording fixed lp_m actual_m delay_s {_DELAYS}".split(),
    "point": _POINT.split(),
    "proposed_point": _POINT.split(),
    "signal": f"name {_PLACE} {_DELAYS} beyond_road".split(),
    "required_point": _PLACE.split(),
}
OF_APPROACH = _names("""
    number track direction route_wording route_label routes route_chains calling_on
    calling_on_signal governing outermost lp_m strike_in_km strike_in_track strike_in_note
    limited_by unsimplified_lp_m depends_on_ssp delays_depend_on_ssp installed_km actual_m delay_s
    smallest_delay_s delay_condition signal_delays start_delays point_m opposite_km opposite_m
    opposite_nearest_m fastest_to_road_s slowest_to_road_s slowest_over_road_s
    slowest_to_opposite_s longest_warning_s profile profile_further_out
""")


class FieldGroup(NamedTuple):
    title: Message  # says what its fields repeat
    meanings: dict[str, Message]  # by the field's name


def field_groups() -> Iterator[FieldGroup]:
    """All but the designer's own, for the starter form and the manual."""
    yield FieldGroup(msg("field-group.design"), _meanings(OF_DESIGN))
    yield FieldGroup(msg("field-group.crossing"), _meanings(OF_CROSSING))
    yield FieldGroup(msg("field-group.approach"), _meanings(OF_APPROACH))
    for kind, keys in OF_SETTINGS.items():
        meanings = {f"{kind}.{key}": msg(f"about-field.setting.{key}") for key in keys}
        yield FieldGroup(msg(f"field-group.{kind}"), meanings)
    terms = {
        name: msg("about-field.time-term", term=msg(f"column.{term}"), user=msg(f"column.{user}"))
        for name, (user, term) in TIME_TERMS.items()
    }
    yield FieldGroup(msg("field-group.time-terms"), terms)


def guide_title(language: Language) -> str:
    """Of the starter's sheet that lists them, which a filled form leaves out."""
    return msg("form.guide").text(language)


def _meanings(names: list[str]) -> dict[str, Message]:
    return {name: msg(f"about-field.{name}") for name in names}
