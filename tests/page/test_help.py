"""The help, as it is built from the manual's Markdown."""

import re

import pytest

from tests.support import ROOT
from tools.page.manual import Manual, sources


@pytest.fixture
def built_from(write):
    def html(guide):
        other = write("codes.cs.md", "# Kódy\n\n### no-speed\n\n## Závady a `chyby`\n")
        return Manual({"cs": [write("navod.md", guide), other]}).html()

    return html


def test_links_lead_to_the_headings_of_the_help(built_from):
    html = built_from("# Úvod\n[a](codes.cs.md#závady-a-chyby) [b](codes.cs.md) [c](#úvod)")
    targets = re.findall('href="#(.*?)"', html)
    assert targets == ["codes.cs--závady-a-chyby", "codes.cs", "navod--úvod"]
    assert set(targets) <= set(re.findall('id="(.*?)"', html))


def test_link_to_any_other_file_is_plain_text(built_from):
    assert "<p>a <em>b</em></p>" in built_from("[a](method.md#lp) [*b*](https://example.org/)")


def test_link_to_a_missing_heading_fails_the_build(built_from):
    with pytest.raises(LookupError, match="gone"):
        built_from("[a](codes.cs.md#gone)")


def test_picture_is_embedded(built_from, write):
    write("a.png", b"PNG")
    assert '<img src="data:image/png;base64,UE5H" alt="Stránka"' in built_from("![Stránka](a.png)")


def test_help_has_a_guide_and_the_references_in_both_languages():
    ids = Manual(sources(ROOT / "docs")).ids
    assert {"page", "columns.en", "columns.cs", "codes.en--unusual", "codes.cs--unusual"} <= ids
