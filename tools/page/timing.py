"""For the benchmark: the page's times in Chromium, by the browser's own clock, in seconds."""

import json
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from urllib.parse import quote
from zipfile import ZipFile, is_zipfile

from tests.page.visit import Visit
from tools.page.markup import packed, page, scripts
from tools.page.runtime import install

# A result counts once the frame that shows it has been drawn.
_STOPWATCH = """
addEventListener("change", () => [window.chosenAt, window.shownAt] = [performance.now(), 0], true);
new MutationObserver(() => document.body.dataset.state == "result"
    && requestAnimationFrame(() => setTimeout(() => window.shownAt = performance.now()))
).observe(document.body, {attributeFilter: ["data-state"]})"""

_BARE_WORKER = "onmessage = async ({data}) => postMessage((await startPython(data)).runPython('1'))"
_BARE = """<!DOCTYPE html>{parts}<script>
const worker = new Worker({source}, {{type: "module"}});
const parts = [...document.querySelectorAll("[data-part]")];
worker.postMessage(Object.fromEntries(parts.map(each => [each.dataset.part, each.text])));
worker.onmessage = () => window.startedAt = performance.now();
</script>"""


def build(folder: Path) -> tuple[Path, Path]:
    """The page; and one that carries Pyodide as it is published, and only starts it."""
    runtime = install(folder)
    parts = (
        f'<script type="text/plain" data-part="{name}">{packed(content)}</script>'
        for name, content in runtime.stock_parts().items()
    )
    source = json.dumps(f"data:text/javascript,{quote(scripts('runtime.js') + _BARE_WORKER)}")
    (built := folder / "page.html").write_bytes(page(runtime))
    (bare := folder / "bare.html").write_text(_BARE.format(parts="".join(parts), source=source))
    return built, bare


def bare_start(bare: Path) -> float:
    with Visit(bare) as visit:
        return visit.wait_for("window.startedAt") / 1000


def first_report(built: Path, design: Path) -> float:
    """The design is chosen as soon as the page has loaded, while Python is still starting."""
    with Visit(built) as visit:
        visit.evaluate(_STOPWATCH)
        visit.choose(design)
        return visit.wait_for("window.shownAt") / 1000


@contextmanager
def recalculating(built: Path, design: Path, folder: Path) -> Iterator[Callable[[], float]]:
    """From choosing the design, in a page that has started, until its settings are on screen."""
    copies = count()

    def recalculation() -> float:
        # Each copy differs, so no result can be used again.
        copy = shutil.copy(design, folder / f"{next(copies)}{design.suffix}")
        if is_zipfile(copy):
            with ZipFile(copy, "a") as archive:
                archive.comment = copy.name.encode()
        else:
            copy.write_text(f"{design.read_text()}# {copy.name}\n")
        visit.choose(copy)
        return visit.wait_for("window.shownAt && shownAt - chosenAt") / 1000

    with Visit(built) as visit:
        visit.evaluate(_STOPWATCH)
        yield recalculation
