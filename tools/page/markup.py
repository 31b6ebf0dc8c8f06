"""Puts the shell, its texts and the runtime together as one HTML file."""

import gzip
import json
import re
from base64 import b64encode
from hashlib import sha256

from jinja2 import Environment, FileSystemLoader, StrictUndefined

import lp_calc
from lp_calc.api import DETECTOR_REACH
from lp_calc.output.views.report import Report
from lp_calc.output.writers.html import to_html
from lp_calc.reading.parsing import limits
from lp_calc.texts import LANGUAGES, catalogue
from tools.page.licences import licences
from tools.page.manual import Manual, sources
from tools.page.runtime import ROOT, Runtime

SHELL = ROOT / "lp_calc" / "page" / "shell"
EXAMPLE = ROOT / "data" / "line.xlsx"
_SCRIPTS = (
    *("runtime.js", "calculator.js", "files.js", "paper.js", "display.js", "help.js"),
    *("short_form.js", "session.js", "placing.js", "page.js"),
)


def page(runtime: Runtime) -> bytes:
    texts = {
        language: {
            key: text for key, text in catalogue(language).items() if key.startswith("page.")
        }
        for language in LANGUAGES
    }
    manual = Manual(sources(ROOT / "docs"))
    explained = sorted(each for each in manual.ids if each.startswith("codes."))
    facts = {"texts": texts, "mostBytes": limits.FILE_BYTES, "explained": explained}
    built = json.dumps(facts).replace("<", r"\u003c")
    own = [scripts("too_old.js"), f'"use strict";\nconst BUILT = {built};\n{scripts(*_SCRIPTS)}']
    environment = Environment(
        loader=FileSystemLoader(SHELL),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    markup = environment.get_template("page.html").render(
        policy=_policy(own),
        version=lp_calc.__version__,
        reach=DETECTOR_REACH,
        texts=texts,
        scripts=own,
        manual=packed(manual.html().encode()),
        worker=scripts("runtime.js", "worker.js"),
        licences=licences(runtime),
        example={"name": EXAMPLE.name, "packed": packed(EXAMPLE.read_bytes())},
        parts={name: packed(content) for name, content in runtime.parts().items()},
    )
    return markup.encode()


def scripts(*names: str) -> str:
    return "\n".join((SHELL / name).read_text("utf-8") for name in names)


def packed(content: bytes) -> str:
    return b64encode(gzip.compress(content, 6, mtime=0)).decode()


def _policy(own: list[str]) -> str:
    """No request of any kind, and no script in a document but the shell's and the report's own.

    The worker and the report's frame inherit it.
    """
    sample = to_html(Report(lp_calc.calculate(EXAMPLE)).blocks(), "en").decode()
    known = [*own, *re.findall("<script>(.*?)</script>", sample, re.DOTALL)]
    hashes = [f"'sha256-{b64encode(sha256(each.encode()).digest()).decode()}'" for each in known]
    return (
        f"default-src 'none'; script-src {' '.join(hashes)} blob: 'wasm-unsafe-eval'; "
        "worker-src data: blob:; img-src data:; style-src 'unsafe-inline'; "
        "base-uri 'none'; form-action 'none'"
    )
