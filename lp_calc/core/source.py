"""An input file with its content."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Source:
    """An input file as it was read."""

    file: str
    content: bytes

    @property
    def name(self) -> str:
        from os.path import basename

        return basename(self.file)

    @property
    def sha256(self) -> str:
        from hashlib import sha256

        return sha256(self.content).hexdigest()
