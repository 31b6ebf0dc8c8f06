"""Whether text beside an SSP's rows may limit them to some trains, one direction or one track."""

import re
from collections.abc import Collection

from lp_calc.reading.formats.speed_text import subject_of
from lp_calc.reading.parsing.text import plain

_SOME_TRAINS = re.compile(
    r"\b(jen|jenom|pouze|only|neplati|krome|except|not for|freight|nakladni\w* vlak\w*)\b"
    r"|\bnakladni$"
)
# These have a word for a direction or a track, but say where the row's cause lies.
_PLACES = re.compile(
    r"\b((lich|sud)\w+ za?hlavi|(odbocn|prim|hlavn|vedlejs)\w+ smer\w*|"
    r"(diverging|straight) direction|(vyhybk|spojk|nastupist|vjezd|odjezd|switch|platform)\w* "
    r".{0,30}(kolej\w*|[ts]k|tracks?)( c| no)?( [0-9]+)?)\b"
)


def is_for_some_trains(text: str) -> bool:
    return bool(_SOME_TRAINS.search(plain(text).replace("_", " ")))


def limits_its_row(remark: str, stated: Collection[str]) -> bool:
    """`stated` has "direction" and "track" if the row's own columns say them."""
    subject = subject_of(_PLACES.sub(" ", plain(remark).replace("_", " ")), None)
    return subject not in stated if subject else is_for_some_trains(remark)
