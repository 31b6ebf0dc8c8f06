"""The HTML report."""

import html
import json
import os
import re
import shutil
import subprocess

import pytest

from tests.support import DATA, crossing, listed, run
from tools.generated_stations import line_of_stations

BROWSER = shutil.which("chromium") or shutil.which("chromium-browser")
MEASURE = """<script>
const faults = [];
for (const svg of document.querySelectorAll("svg")) {
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll("text")]
    .map(t => [t.textContent, t.getBoundingClientRect()]);
  labels.forEach(([name, a], i) => {
    if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1
        || a.bottom > frame.bottom + 1) faults.push(name + " is cut off");
    for (const [other, b] of labels.slice(0, i))
      if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5
          && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5)
        faults.push(name + " covers " + other);
  });
}
if (document.body.scrollWidth > document.body.clientWidth + 1) faults.push("wider than the page");
document.title = JSON.stringify({figures: document.querySelectorAll("svg").length, faults});
</script>"""


def report(folder, *arguments):
    assert run(*arguments, "--html", folder / "report.html").status in (0, 1)
    return (folder / "report.html").read_text("utf-8")


def dense_throat():
    switches = [
        f"switch: Výhybka {i}, joint: {10.1 + i / 200:.3f}, fouling: {10.13 + i / 200:.3f}, "
        f"speed: {40 + 2 * i}"
        for i in range(40)
    ]
    return listed(
        "route",
        ["line_speed: 160, at: 5", "signal: L, at: 10, kind: entry", *switches, crossing(10.4, 90)],
    )


@pytest.mark.skipif(not BROWSER, reason="Chromium is not installed")
@pytest.mark.parametrize(
    ("arguments", "figures"),
    [
        ([DATA / "route.yaml", "--lang", "cs"], 2),
        ([DATA / "open-line.yaml"], 2),
        ([DATA / "junction.yaml", "--lang", "cs"], 31),
        ([DATA / "station.yaml"], 12),
        (["check-ssp", DATA / "route.yaml", DATA / "ssp-disagrees.csv", "--lang", "cs"], 1),
        (["dense.yaml"], 1),
        (["line.yaml", "--route", "S1L1-S1Sx1", "--crossing", "S1LP"], 3),
    ],
    ids=range(7),
)
def test_in_chromium_no_label_covers_another(tmp_path, write, monkeypatch, arguments, figures):
    monkeypatch.chdir(tmp_path)
    write("dense.yaml", dense_throat())
    write("line.yaml", line_of_stations(3))
    page = write("page.html", report(tmp_path, *arguments).replace("</body>", MEASURE + "</body>"))
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking"
    flags += " disable-component-update disable-sync dump-dom window-size=1200,900"
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags += " no-sandbox"
    command = [
        BROWSER,
        *(f"--{flag}" for flag in flags.split()),
        f"--user-data-dir={tmp_path / 'p'}",
    ]
    dom = subprocess.run([*command, page.as_uri()], capture_output=True, timeout=300, check=True)
    measured = json.loads(html.unescape(re.search("<title>(.*?)</title>", dom.stdout.decode())[1]))
    assert measured["faults"] == []
    assert measured["figures"] >= figures


def test_report_is_self_contained_and_complete(tmp_path):
    page = report(tmp_path, DATA / "route.yaml")
    assert not re.search(r"<script|<link|<img|src=|href=|url\(|@import", page)
    for expected in (
        "Lp = 1547 m",
        "V3 23.480–23.570",
        "B3 23.730",
        "strike-in 22.709",
        "tb1 = 6 s",
        "size: A4",
    ):
        assert expected in page


def test_station_report_opens_with_the_track_plan(tmp_path):
    page = report(tmp_path, DATA / "junction.yaml")
    plan = page[page.index("<svg") : page.index("</svg>")]
    assert page.index("<svg") < page.index("<table")
    assert {"V11", "K1", "Z5", "BS", "P911", "Borek", "99.809"} <= set(
        re.findall(">([^<]+)</text>", plan)
    )


@pytest.mark.parametrize("name", ["route", "station"])
def test_names_stay_text(tmp_path, write, name):
    text = re.sub(r"(?m)^name: .*", "name: X", (DATA / f"{name}.yaml").read_text("utf-8"))
    text = re.sub(r"(name|switch|signal|balise): ([^,\n#]+)", r'\1: "<i>\2"', text).replace(
        "release: L3", 'release: "<i>L3"'
    )
    page = report(tmp_path, write("<i>.yaml" if os.name == "posix" else "a.yaml", text))
    assert "<i>" not in page
    assert "&lt;i&gt;V1" in page
