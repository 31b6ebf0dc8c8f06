"""Lets a result gain fields, although users' programs unpack it as the tuple that was released."""

from typing import Any, NoReturn, Self


class Extensible:
    """Mixed in before a released NamedTuple. Further fields are class attributes with defaults."""

    def having(self, **fields: Any) -> Self:
        """A copy with these further fields."""
        if unknown := [name for name in fields if not hasattr(type(self), name)]:
            raise AttributeError(f"{type(self).__name__} has no field {unknown}")
        copy = self._replace()
        vars(copy).update(fields)
        return copy

    def _replace(self, **changes: Any) -> Self:
        copy: Self = super()._replace(**changes)  # type: ignore[misc]
        vars(copy).update(vars(self))
        return copy

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"{type(self).__name__} is frozen")
