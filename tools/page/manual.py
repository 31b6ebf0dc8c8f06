"""The page's help: some of the manual's Markdown files, as HTML with their pictures inside."""

import re
from base64 import b64encode
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token

_MARKDOWN = MarkdownIt("commonmark").enable("table")


def sources(docs: Path) -> dict[str, list[Path]]:
    """By language, the guide first."""
    return {
        language: [guide, *sorted((docs / "reference").glob(f"*.{language}.md"), key=_codes_last)]
        for language, guide in {"cs": docs / "navod.md", "en": docs / "page.md"}.items()
    }


def _codes_last(file: Path) -> tuple[bool, str]:
    return file.name.startswith("codes"), file.name


class Manual:
    """Each file is an `article` whose id is its stem. A heading's id is `stem--anchor`."""

    def __init__(self, files: Mapping[str, Sequence[Path]]) -> None:
        self._languages = {file.resolve(): key for key, each in files.items() for file in each}
        self._tokens = {file: _MARKDOWN.parse(file.read_text("utf-8")) for file in self._languages}
        self.ids = {file.stem for file in self._tokens}
        for file, tokens in self._tokens.items():
            self.ids.update(_name_headings(file, tokens))

    def html(self) -> str:
        return "".join(map(self._article, self._tokens))

    def _article(self, file: Path) -> str:
        tokens = [
            each.copy(children=list(self._inline(file, each.children))) if each.children else each
            for each in self._tokens[file]
        ]
        body = _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {})
        return f'<article id="{file.stem}" lang="{self._languages[file]}">\n{body}</article>\n'

    def _inline(self, file: Path, tokens: Sequence[Token]) -> Iterator[Token]:
        """A link that leads out of the help leaves only its text."""
        target = None
        for token in tokens:
            if token.type == "link_open":
                if target := self._target(file, str(token.attrs["href"])):
                    yield token.copy(attrs={"href": f"#{target}"})
            elif token.type == "image":
                picture = (file.parent / unquote(str(token.attrs["src"]))).read_bytes()
                source = f"data:image/png;base64,{b64encode(picture).decode()}"
                yield token.copy(attrs={**token.attrs, "src": source})
            elif token.type != "link_close" or target:
                yield token

    def _target(self, file: Path, link: str) -> str | None:
        url = urlsplit(link)
        other = (file.parent / unquote(url.path)).resolve() if url.path else file
        if url.scheme or other not in self._tokens:
            return None
        target = f"{other.stem}--{unquote(url.fragment)}" if url.fragment else other.stem
        if target not in self.ids:
            raise LookupError(f"{file.name} links to {link}, but there is no such heading")
        return target


def _name_headings(file: Path, tokens: Sequence[Token]) -> Iterator[str]:
    """With the anchors that GitHub gives them, which are those in the manual's links."""
    seen: Counter[str] = Counter()
    for index, token in enumerate(tokens):
        if token.type == "heading_open":
            words = "".join(each.content for each in tokens[index + 1].children or ())
            anchor = re.sub(r"[^\w -]", "", words.lower()).replace(" ", "-")
            name = f"{file.stem}--{anchor}" + (f"-{seen[anchor]}" if seen[anchor] else "")
            seen[anchor] += 1
            token.attrs["id"] = name
            yield name
