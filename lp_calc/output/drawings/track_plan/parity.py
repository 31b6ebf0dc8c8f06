"""Yes-or-no questions whose answers are tied together: a union-find that knows parity."""

from collections.abc import Hashable

YES = "yes"  # the question whose answer is known


class Questions:
    def __init__(self) -> None:
        self._ties: dict[Hashable, tuple[Hashable, bool]] = {}

    def leader(self, question: Hashable) -> tuple[Hashable, bool]:
        """The question that settles this one, and whether their answers differ."""
        chain = []
        while question in self._ties:
            chain.append(question)
            question = self._ties[question][0]
        differs = False
        for link in reversed(chain):
            differs ^= self._ties[link][1]
            self._ties[link] = question, differs
        return question, differs

    def tie(self, a: Hashable, b: Hashable, *, differ: bool) -> bool:
        """False, with nothing changed, if earlier ties say otherwise."""
        (a, a_differs), (b, b_differs) = self.leader(a), self.leader(b)
        differ ^= a_differs ^ b_differs
        if a == b:
            return not differ
        if a == YES:
            a, b = b, a
        self._ties[a] = b, differ
        return True

    def answer(self, question: Hashable, *, if_open: bool) -> bool:
        """An open question is settled now, and with it all that are tied to it."""
        return self.tie(question, YES, differ=not if_open) == if_open
