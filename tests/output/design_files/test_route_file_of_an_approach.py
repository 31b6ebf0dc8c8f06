"""`lpcalc routes --approach N --write FILE`."""

from tests.sketches import MAIN, SECOND, switch
from tests.support import crossing, listed, run


def test_designs_warnings_are_shown(write, tmp_path):
    file = write("a.yaml", listed("station", [MAIN, SECOND, crossing(11, 40, ", track: 1")]))
    written = run("routes", file, "--approach", 1, "--write", tmp_path / "b.yaml")
    assert "[unlisted-track]" in written.err


def test_path_that_passes_a_switch_twice(write, tmp_path):
    loop = switch("V1", 1, 10, 10.05, "to_track: 1, continues_as: 10.4")
    items = ["track: 1, from: 5, line_speed: 72", loop, crossing(9.9, 40, ", track: 1")]
    file, out = write("a.yaml", listed("station", items)), tmp_path / "b.yaml"
    second_passes = []
    for approach in run(file, "--json").json["approaches"]:
        run("routes", file, "--approach", approach["number"], "--write", out)
        assert run(out, "--json").json["approaches"][0]["lp_m"] == approach["lp_m"]
        second_passes.append("V1 (2)" in out.read_text())
    assert any(second_passes)
