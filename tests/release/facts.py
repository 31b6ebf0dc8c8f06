"""Short ways to state the facts behind a signal."""

EXIT, ENTRY, ROUTE = "kind: exit", "kind: entry", "kind: route"


def fouling(distance, speed=160, more=""):
    return f"{{fouling: V, distance: {distance}, route_speed: {speed}{more}}}"


def thing(kind, distance, more=""):
    return f"{{{kind}: X, distance: {distance}{more}}}"
