"""However it is installed, `lpcalc` runs outside the checkout and finds its rules."""

import os
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from tests.support import ROOT

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not shutil.which("git"), reason="git is not installed"),
]


def call(*command, cwd):
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, timeout=600)
    assert done.returncode == 0, done.stderr.decode()
    return done.stdout.decode()


@pytest.mark.parametrize("way", ["wheel", "git", "editable"])
def test_installed_command(tmp_path, way):
    source, home = tmp_path / "source", tmp_path / "environment"
    for name in ("lp_calc", "rules"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, source)
    # The new environment borrows this one's libraries, so that no network is needed.
    venv.create(home)
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    Path(paths["purelib"], "libraries.pth").write_text("\n".join(site.getsitepackages()))
    scripts = Path(paths["scripts"])
    offline = "--quiet", "--no-deps", "--no-build-isolation", "--no-index"
    if way == "wheel":
        call(sys.executable, "-m", "pip", "wheel", *offline, "-w", tmp_path, source, cwd=tmp_path)
        target = list(tmp_path.glob("*.whl"))
    elif way == "git":
        author = "-c", "user.name=test", "-c", "user.email=test@example.invalid"
        for step in (["init"], ["add", "."], [*author, "commit", "-m", "test"]):
            call("git", *step, cwd=source)
        target = [f"git+{source.as_uri()}"]
    else:
        target = ["-e", source]
    call(
        scripts / "python",
        "-m",
        "pip",
        "install",
        "--ignore-installed",
        *offline,
        *target,
        cwd=tmp_path,
    )
    if way != "editable":
        source.rename(tmp_path / "moved")
    (desk := tmp_path / "desk").mkdir()
    script = "import lp_calc; print(lp_calc.load_rules().files[0])"
    assert call(scripts / "python", "-c", script, cwd=desk).startswith(
        str(source if way == "editable" else home)
    )
    call(scripts / "lpcalc", "init", "route", cwd=desk)
    (desk / "route.yaml").write_text(
        (desk / "route.yaml").read_text("utf-8").replace("width: 6", "width: 600 cm")
    )
    out = call(
        scripts / "lpcalc", "route.yaml", "--rules", "on-sight-40", "--html", "a.html", cwd=desk
    )
    assert " 1274 " in out
