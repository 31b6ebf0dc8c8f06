"""Builds a station's tracks, links and fixtures from its items."""
