"""A report that is open in a browser follows a watch, with no server.

A page opened from a disk may not read files, but it may load a script. So the watch keeps a tiny
one beside the report, which names the latest version.
"""

import os
import re
import time
from collections.abc import Sequence
from contextlib import suppress
from html import escape
from urllib.parse import quote

from lp_calc.core.notices import Notice
from lp_calc.output.writers.document import Heading, text
from lp_calc.output.writers.files import save
from lp_calc.output.writers.html import to_html
from lp_calc.texts import Language, msg

# A page that has heard of the watch this recently cannot have missed its last version.
_LINGER_S = 1.5

_MOST_ERRORS = 50
_ADDED = re.compile(rb'<(script|div) id="lpcalc-(?:watch|errors)".*?</\1>\n', re.DOTALL)
_SCRIPT = """<script id="lpcalc-watch">{
let heard = Infinity;
window.lpcalcLatest = version => {
  heard = Date.now();
  // Once for each version, also where this file is a copy that never changes.
  if (version != "%(version)s" && version != history.state) {
    history.replaceState(version, "");
    location.reload();
  }
};
const ask = () => {
  const script = document.createElement("script");
  script.src = "%(beacon)s?" + Date.now();
  script.onload = script.onerror = event => {
    script.remove();
    if (event.type == "error") {
      // The watch has ended. A tab that slept meanwhile looks one last time.
      if (Date.now() - heard > %(linger)d) location.reload();
      heard = Infinity;
    }
    setTimeout(ask, 400);
  };
  document.head.append(script);
};
ask();
}</script>
"""
_ERRORS = """<div id="lpcalc-errors" role="alert"><style>
body > :not(#lpcalc-errors) { opacity: 0.3; }
#lpcalc-errors { position: fixed; inset: 0 0 auto; z-index: 99; max-height: 70vh; overflow: auto;
  padding: 4mm 8mm; background: #fff; border: 1mm solid #a00; font-size: 11pt; }
</style><p><b>%(heading)s</b></p>%(errors)s</div>
"""


class LivePage:
    def __init__(self, file: str, language: Language) -> None:
        self.file, self.beacon = file, f"{file}.watch.js"
        self._language = language
        self._errors = ""
        self._shown_at = -_LINGER_S

    def show(self, errors: Sequence[Notice]) -> None:
        """The report as last written. Errors lie over it, so the reader keeps their place."""
        self._errors = self._banner(errors) if errors else ""
        version, beacon = os.urandom(6).hex(), quote(os.fsencode(os.path.basename(self.beacon)))
        script = _SCRIPT % {"version": version, "beacon": beacon, "linger": _LINGER_S * 1000}
        latest = f'lpcalcLatest("{version}");\n'.encode()
        save([(self.file, self._page(self._errors + script)), (self.beacon, latest)])
        self._shown_at = time.monotonic()

    def close(self) -> None:
        """Leaves an ordinary report. One that is out of date still says so."""
        if not os.path.exists(self.beacon):
            return  # nothing was ever shown
        try:
            save([(self.file, self._page(self._errors))])
            time.sleep(max(self._shown_at + _LINGER_S - time.monotonic(), 0))
        finally:
            with suppress(OSError):
                os.remove(self.beacon)

    def _page(self, added: str) -> bytes:
        page = b""
        with suppress(OSError), open(self.file, "rb") as stream:
            page = _ADDED.sub(b"", stream.read())
        if b"</body>" not in page:
            page = to_html([Heading(msg("watch.no-result"))], self._language)
        before, end, after = page.rpartition(b"</body>")
        return before + added.encode() + end + after

    def _banner(self, errors: Sequence[Notice]) -> str:
        more = len(errors) - _MOST_ERRORS
        lines = [*errors[:_MOST_ERRORS], *([msg("note.more-errors", count=more)] * (more > 0))]
        return _ERRORS % {
            "heading": escape(text(msg("watch.out-of-date"), self._language)),
            "errors": "".join(f"<p>{escape(text(each, self._language))}</p>" for each in lines),
        }
