import os

import pytest
from hypothesis import HealthCheck, settings

pytest_plugins = ["tests.text_use"]
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")


@pytest.fixture
def write(tmp_path):
    """Writes a file into the test's own folder, and returns its path."""

    def written(name, content):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return written


@pytest.fixture
def being_read(monkeypatch):
    """Names of files that a reader has open on Windows: they can be written, but not renamed."""
    names, replace = set(), os.replace

    def refusing(source, target):
        if names & {os.path.basename(source), os.path.basename(target)}:
            raise PermissionError
        replace(source, target)

    monkeypatch.setattr(os, "replace", refusing)
    return names
