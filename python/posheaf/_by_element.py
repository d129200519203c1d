"""The dicts whose keys are elements."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from posheaf import Element

    from ._types import Name

Item = TypeVar("Item")


class ByElement(dict["Element", Item]):
    """A dict whose keys are elements. A key may be given in any way that names an element."""

    def _key(self, key: Any) -> Any:
        first: Element | None = next((own for own in self if hasattr(own, "poset")), None)
        if isinstance(key, str) and super().__contains__(key) or first is None or key not in first.poset():
            return key
        return first.poset().element(key)

    def __getitem__(self, key: Name) -> Item:
        return super().__getitem__(self._key(key))

    def __contains__(self, key: object) -> bool:
        return super().__contains__(self._key(key))

    def get(self, key: Name, default: Any = None) -> Item | Any:
        """The value at an element, or else the default."""
        return super().get(self._key(key), default)

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)
