import pytest

import lp_calc


@pytest.fixture
def check(write):
    def checked(events, kind="train", signal="in_front: B, behind: A", occupied="", **sections):
        listed = [
            f"{{section: {name}, detection: {sections.get(name, 'track_circuit')}}}"
            for name in "ABCD"
        ]
        happened = [f"{{{event.replace(' ', ': ')}}}" for event in events.split(", ")]
        text = (
            f"format: 1\nfirst_route: {{name: R1, kind: {kind}, sections: [{', '.join(listed)}]}}\n"
            f"opposing_signal: {{name: Se, {signal}}}\nsecond_route: R2\n"
            f"occupied: [{occupied}]\nevents: [{', '.join(happened)}]\n"
        )
        return lp_calc.check_reversal(write("reversal.yaml", text))

    return checked
